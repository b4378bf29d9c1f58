import { resolve } from 'node:path'
import { checkContract } from '../../check/check-contract.ts'
import { checkSchemas } from '../../check/check-schemas.ts'
import { findFailures } from '../../check/find-failures.ts'
import { inspectFixtures } from '../../check/inspect-fixtures.ts'
import { noteUnread } from '../../check/observe/diagnose.ts'
import { runObserved } from '../../check/observe/run-observed.ts'
import { loadRoutes } from '../../check/real-routes.ts'
import { runDocument } from '../../check/run-document.ts'
import { toJson } from '../../check/to-json.ts'
import { TallystickError } from '../../contract/errors.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { suggest } from '../../contract/wording.ts'
import { fullMessage, isFailure } from '../../diagnostics/diagnostic.ts'
import { expandGlobs } from '../../files/expand-globs.ts'
import { assertWritable, writeText } from '../../files/write-files.ts'
import { renderReport } from '../../report/render-report.ts'
import { noteSchemas } from '../../report/results.ts'
import { readRuns } from '../../runners/reports/read-runs.ts'
import { type SuiteRun, toSavedRun } from '../../runners/reports/suite-run.ts'
import { runnerOf } from '../../runners/runner-of.ts'
import { readApiDocument } from '../../schemas/api-document.ts'
import { loadSchemas, type Schemas } from '../../schemas/load-schemas.ts'
import type { Recorder } from '../../traffic/exchange.ts'
import { openBaseline } from '../../workspace/baseline.ts'
import { type LoadedFixture, loadFixtures } from '../../workspace/fixtures/load-fixtures.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { findSides } from '../../workspace/sides/find-sides.ts'
import { assertRunnable, type Side } from '../../workspace/sides/side.ts'
import { interruptible } from '../interruptible.ts'
import { checkCases, openJunit } from '../junit.ts'
import { formatCheck } from '../print/format-check.ts'
import { paletteFor, sayTo } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick check`. Resolves to the exit code. */
export async function check(
  flags: Flags<'check'>,
  { cwd, stdout, stderr, annotate }: Terminal,
): Promise<number> {
  if (flags.update) {
    throw new TallystickError(
      'check changes no fixture. To rewrite them to what the API now sends, run tallystick update.',
    )
  }
  const say = sayTo(stderr)
  const reports = flags.from && expandGlobs(flags.from, cwd)
  const named = [...(reports ?? []), flags.html, flags.save, flags.fixtures]
  const writeJunit = openJunit('tallystick check', flags.junit, cwd, named)
  if (flags.side !== undefined || flags.save !== undefined) return saveSide(flags, cwd, say)
  const page = flags.html === undefined ? undefined : resolve(cwd, flags.html)
  if (page) assertWritable(page)
  const workspace = await openWorkspace(cwd, flags.fixtures)
  const fixtures = await loadFixtures(workspace.fixtureSource, workspace.root)
  const baseline = openBaseline(workspace, 'check', flags.updateBaseline, say)
  const routes = await loadRoutes(workspace)
  const isWhole = flags.fixtures === undefined
  const schemas = await loadSchemas(workspace, fixtures, isWhole ? routes.flat() : undefined)
  // Before the suites, so that nobody waits for them to learn that a schema throws.
  const schemaResult = schemas && (await checkSchemas(inspectFixtures(fixtures), schemas))
  const { api, ignore = [], strict = false } = workspace.config
  const document = api === undefined ? undefined : await readApiDocument(api, workspace.root)
  const sides = findSides(workspace, say)
  const runs = reports
    ? readRuns(reports, sides, say)
    : await runSides(sides, fixtures, workspace.root, say, schemas)
  if (document) {
    sides.unshift(document.side)
    runs.unshift(await runDocument(document, validAmong(fixtures), schemas))
  }

  const result = checkContract({
    fixtures,
    sides,
    runs,
    routes,
    schemas: schemaResult,
    ignore,
    strict: flags.strict ?? strict,
    baseline,
    isFromReports: reports !== undefined,
  })
  const json = toJson(result)
  stdout.write(
    `${flags.json ? JSON.stringify(json, undefined, 2) : formatCheck(result, paletteFor(stdout))}\n`,
  )
  if (flags.json) for (const note of noteSchemas(result.schemas)) say(note)
  annotate?.('check', workspace.root, result.diagnostics)
  if (page) {
    writeText(page, renderReport({ check: json }))
    say(`Wrote ${flags.html}.`)
  }
  writeJunit?.(checkCases(result), fixtures)
  return result.diagnostics.some(isFailure) ? 1 : 0
}

/** Runs one side, and leaves checking the contract to a later `--from`. */
async function saveSide(
  { side: name, save, ...others }: Flags<'check'>,
  cwd: string,
  say: (line: string) => void,
): Promise<number> {
  if (name === undefined || save === undefined || Object.keys(others).length > 0) {
    throw new TallystickError(
      '--side and --save go together, and with no other flag: tallystick check --side e2e --save report.json',
    )
  }
  const file = resolve(cwd, save)
  assertWritable(file)
  const workspace = await openWorkspace(cwd)
  const sides = findSides(workspace)
  const side = sides.find((each) => each.name === name)
  if (!side) {
    const names = sides.map((each) => each.name)
    throw new TallystickError(`No side is called ${name}; ${suggest(name, names)}`)
  }
  const fixtures = side.observed ? await loadFixtures(workspace.fixtureSource, workspace.root) : []
  const schemas = side.observed?.includes('consumer') ? await loadSchemas(workspace, fixtures) : undefined
  const [run] = (await runSides([side], fixtures, workspace.root, say, schemas)) as [SuiteRun]
  writeText(file, `${JSON.stringify(toSavedRun(side, run))}\n`)
  const failures = findFailures(run)
  for (const failure of failures) say(fullMessage(failure))
  say(`Wrote ${save}.`)
  return failures.length > 0 ? 1 : 0
}

function validAmong(loaded: readonly LoadedFixture[]): Fixture[] {
  return inspectFixtures(loaded).flatMap(({ fixture }) => fixture ?? [])
}

// One at a time: each runner takes every core, and two suites may want the same port.
async function runSides(
  sides: readonly Side[],
  loaded: readonly LoadedFixture[],
  root: string,
  say: (line: string) => void,
  schemas: Schemas | undefined,
): Promise<SuiteRun[]> {
  for (const side of sides) assertRunnable(side)
  const fixtures = sides.some(({ observed }) => observed) ? validAmong(loaded) : []
  const runs: SuiteRun[] = []
  for (const side of sides) {
    say(`Running the tests of ${side.name}…`)
    const start = (recorder?: Recorder): Promise<SuiteRun> =>
      interruptible((signal) => runnerOf(side).run(side, { root, signal, say, recorder }))
    const run = await runObserved(side, fixtures, root, start, schemas)
    const note = noteUnread(run, fixtures)
    if (note) say(note)
    runs.push(run)
  }
  return runs
}
