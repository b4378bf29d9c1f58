import { replyNames } from '../contract/example.ts'
import { groupBy } from '../contract/group-by.ts'
import { identityOf } from '../contract/identity.ts'
import { applyBaseline, type Baseline, type BaselineEntry } from '../diagnostics/baseline.ts'
import { CATALOGUE, type Code } from '../diagnostics/catalogue.ts'
import { traceSchemas } from '../diagnostics/cause.ts'
import { type Diagnostic, isFailure, responseKey, type Subject } from '../diagnostics/diagnostic.ts'
import { applyIgnore, type IgnoreEntry, matchesIgnore } from '../diagnostics/ignore.ts'
import { fingerprint } from '../evidence/evidence.ts'
import type { SuiteRun } from '../runners/reports/suite-run.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Side } from '../workspace/sides/side.ts'
import { checkResponse } from './check-response.ts'
import type { SchemaCoverage, SchemaResult } from './check-schemas.ts'
import { findFailures, traceFailures } from './find-failures.ts'
import { optionsSeen } from './find-untested-variants.ts'
import { inspectFixtures } from './inspect-fixtures.ts'
import { diagnoseSide, indexTraffic } from './observe/diagnose.ts'
import { findUncovered, type RealRoute } from './real-routes.ts'
import { findUnlisted, gatherEvidence, indexUsage, type Usage } from './usage-by-tests.ts'

interface CheckInput {
  fixtures: readonly LoadedFixture[]
  sides: readonly Side[]
  runs: readonly SuiteRun[]
  routes: readonly RealRoute[]
  /** Absent when the config has no `schemas`. */
  schemas?: SchemaResult | undefined
  ignore: readonly IgnoreEntry[]
  strict: boolean
  baseline: Baseline
  /** The evidence is from reports, and nothing says that every shard's is among them. */
  isFromReports: boolean
}

/** A fixture, or one of its errors. */
export interface Row {
  subject: Subject
  /** Absent for an invalid or bare fixture. */
  usage?: Usage
  diagnostics: Diagnostic[]
}

export interface CheckResult {
  sides: readonly Side[]
  rows: Row[]
  /** Those of the rows and all others, most serious first. */
  diagnostics: Diagnostic[]
  /** The baseline's entries whose finding is gone. */
  removable: BaselineEntry[]
  schemas?: SchemaCoverage | undefined
}

/** Compares the fixtures with what the sides' tests verified and were served. */
export function checkContract(input: CheckInput): CheckResult {
  const { fixtures, sides, runs, routes, schemas } = input
  const inspected = inspectFixtures(fixtures)
  const valid = inspected.flatMap(({ subject, fixture }) => (fixture ? [{ subject, fixture }] : []))
  const loaded = new Set(valid.map(({ fixture }) => fingerprint(fixture)))
  const evidence = gatherEvidence(runs)
  const usageOf = indexUsage(evidence, loaded)
  const trafficOf = indexTraffic(runs)
  const rows = inspected.flatMap(({ subject, fixture, diagnostics }): Row[] => {
    if (!fixture) return [{ subject, diagnostics }]
    return replyNames(fixture).map((error) => {
      const about = error === undefined ? subject : { ...subject, error }
      const [tested, traffic] = [usageOf(fixture, error), trafficOf(fingerprint(fixture), error)]
      const { usage, diagnostics: own } = checkResponse({ subject: about, fixture, tested, traffic }, sides)
      return { subject: about, usage, diagnostics: error === undefined ? [...diagnostics, ...own] : own }
    })
  })

  const subjects = rows.map((row) => row.subject)
  const fixtureRoutes = subjects.flatMap((subject) => subject.route ?? [])
  const byIdentity = new Map(valid.map(({ subject, fixture }) => [identityOf(fixture), subject]))
  const order = Object.keys(CATALOGUE)
  const found = [
    ...rows.flatMap((row) => row.diagnostics),
    ...(schemas?.diagnostics ?? []),
    ...runs.flatMap(findFailures),
    ...sides.flatMap((side) => diagnoseSide(side, runs, loaded)),
    ...findUnlisted(evidence, loaded, byIdentity),
    ...findUncovered(routes, fixtureRoutes),
  ].sort((a, b) => order.indexOf(a.code) - order.indexOf(b.code))

  const seen = new Set(valid.flatMap(({ fixture }) => optionsSeen(fixture, usageOf)))
  const { diagnostics: triaged, removable } = triage(found, subjects, seen, input)
  const diagnostics = traceSchemas(traceFailures(triaged, runs, valid))
  // A stale entry is a finding about the config, and not about the fixture that it names.
  const byResponse = groupBy(diagnostics, (each) => each.code !== 'stale-ignore' && responseKey(each))
  return {
    sides,
    rows: rows.map((row) => ({ ...row, diagnostics: byResponse.get(responseKey(row.subject)) ?? [] })),
    diagnostics,
    removable,
    schemas: schemas?.coverage,
  }
}

/**
 * Gives each diagnostic its status, by `strict`, `ignore` and the baseline, and leaves out what another explains.
 * `seen` has the causes that another fixture's verification has settled.
 */
function triage(
  found: readonly Diagnostic[],
  subjects: readonly Subject[],
  seen: ReadonlySet<string | undefined>,
  { strict, ignore, baseline, isFromReports }: CheckInput,
): Pick<CheckResult, 'diagnostics' | 'removable'> {
  const rated = found.map((each) => {
    const isWarning = !strict && (each.status === 'warning' || CATALOGUE[each.code].isWarning)
    return applyIgnore<Diagnostic>({ ...each, status: isWarning ? 'warning' : undefined }, ignore)
  })
  // These go before the baseline is applied. An entry for one would later hide the loss of the whole route.
  const isExplained = index(rated, ({ status, explains }) => status !== 'ignored' && explains)
  const remaining = rated.filter(
    (each) => each.status === 'ignored' || !(isExplained(each.code, each) || seen.has(each.cause?.key)),
  )

  const wasFound = index(found, ({ code }) => code)
  const hasNothingSerious = !found.some(({ code }) => CATALOGUE[code].isSerious)
  const { diagnostics, removable } = applyBaseline(
    [...remaining, ...findStaleIgnores(ignore, found, subjects)],
    baseline,
    (entry) => {
      const { isSureWithoutAllReports = false, hiddenBy } = CATALOGUE[entry.code as Code]
      const isHidden = wasFound(hiddenBy, entry) && !wasFound(entry.code, entry)
      return hasNothingSerious && (isSureWithoutAllReports || !isFromReports) && !isHidden
    },
  )
  // `unused` already says that the client was served another version.
  const isSaid = index(diagnostics, (each) => isFailure(each) && each.code === 'unused' && 'unlisted')
  return {
    diagnostics: diagnostics.filter((each) => !isFailure(each) || !isSaid(each.code, each)),
    removable,
  }
}

/** Returns a function that tells whether `codeOf` gave this code for some diagnostic of this response. */
function index(
  diagnostics: readonly Diagnostic[],
  codeOf: (diagnostic: Diagnostic) => Code | false | undefined,
): (code: string | undefined, subject: Subject) => boolean {
  const keys = new Set(diagnostics.filter(codeOf).map((each) => codeOf(each) + responseKey(each)))
  return (code, subject) => keys.has(code + responseKey(subject))
}

function findStaleIgnores(
  entries: readonly IgnoreEntry[],
  found: readonly Diagnostic[],
  subjects: readonly Subject[],
): Diagnostic[] {
  return entries.flatMap((entry, position): Diagnostic[] => {
    // Those with no code may be for `drift`, and `breaking` is for `diff`.
    if (!entry.code || entry.code === 'breaking' || found.some((each) => matchesIgnore(entry, each)))
      return []
    const { fixture, file } = subjects.find((subject) => subject.fixture === entry.fixture) ?? {}
    const { reason, ...stated } = entry
    const { error, route, path } = stated
    const fields = Object.entries(stated).flatMap(([key, value]) => (value ? `${key} ${value}` : []))
    const message = `ignore[${position}] (${fields.join(', ')}) matches nothing. Its reason: ${reason}`
    const identity = { fixture: entry.fixture, kind: entry.code }
    return [{ code: 'stale-ignore', fixture, file, error, route, path, message, location: {}, identity }]
  })
}
