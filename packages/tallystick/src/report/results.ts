import type { SchemaCoverage } from '../check/check-schemas.ts'
import { type CheckDocument, diagnosticsOfCheck } from '../check/to-json.ts'
import { firstFew } from '../contract/wording.ts'
import { count, type Diagnostic, type Verdict, verdictOf } from '../diagnostics/diagnostic.ts'
import { diagnosticsOfDrift } from '../drift/diagnose.ts'
import { isCaught, mustCatch, type SavedDrift, type SavedMutant } from '../drift/drift-result.ts'

export interface DriftResults extends SavedDrift {
  /** Set by a merge that lacks some shards. */
  gap?: Gap
}

export interface Gap {
  missing: number[]
  count: number
}

export type CheckResults = Pick<CheckDocument, 'findings'> & Partial<CheckDocument>

/** What one page shows. */
export interface Results {
  drift?: DriftResults
  check?: CheckResults
}

export function diagnosticsOf({ drift, check = { findings: [] } }: Results): Diagnostic[] {
  return [...(drift ? diagnosticsOfDrift(drift) : []), ...diagnosticsOfCheck(check)]
}

export interface PageVerdict {
  outcome: Verdict['outcome'] | 'incomplete' | 'empty'
  headline: string
}

/** Neither part of a run nor a run of nothing "holds". */
export function verdictOfResults(results: Results): PageVerdict {
  const { drift, check } = results
  const { outcome, headline } = verdictOf(diagnosticsOf(results), {
    success: 'The contract holds',
    none: drift && 'hole found',
    caveats: drift && [...describeUnmeasured(drift), ...describeUnselected(drift)],
  })
  const isBroken = outcome === 'broken'
  if (gapOf(drift))
    return {
      outcome: 'incomplete',
      headline: isBroken ? `Incomplete, with ${headline} so far` : 'Incomplete',
    }
  if (!isBroken && !check && !drift?.mutants.length)
    return { outcome: 'empty', headline: 'No mutants were tried' }
  return { outcome, headline: isBroken ? `The contract has ${headline}` : headline }
}

/** Every shard of a strict run has `unstated`, though only the first fills it. */
export function isStrict({ unstated }: DriftResults): boolean {
  return unstated !== undefined
}

const MOST_NAMED = 12

export function findGap(present: readonly number[], count: number): Gap | undefined {
  const known = new Set(present)
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !known.has(index))
  return missing.length > 0 ? { missing, count } : undefined
}

/** The shards that a result lacks, whether it is a merge or one shard straight from `drift`. */
export function gapOf(drift: DriftResults | undefined): Gap | undefined {
  return drift?.shard ? findGap([drift.shard.index], drift.shard.count) : drift?.gap
}

export function describeGap({ missing, count }: Gap): string {
  const names = missing.map((index) => `${index}/${count}`)
  const named = firstFew(names, MOST_NAMED, (amount) => `${amount} more`)
  const shards = new Intl.ListFormat('en-GB').format(named)
  const subject = missing.length === 1 ? `Shard ${shards} is` : `Shards ${shards} are`
  return `${subject} missing, so there may be holes that this report does not show.`
}

/** What a run of `drift` could not try, as clauses. */
export function describeUnmeasured({ unmeasured = [], mutants, partlyWatched }: DriftResults): string[] {
  const { length } = mutants.filter((mutant) => mutant.unmeasured?.some((role) => !unmeasured.includes(role)))
  return [
    ...(unmeasured.length > 0 ? [`no ${unmeasured.join(' or ')} was measured`] : []),
    ...(length > 0 ? [`${count(length, 'mutant')} could not be measured on an observed side`] : []),
    ...(partlyWatched ? ['the search for unstated keys was incomplete'] : []),
  ]
}

function describeUnselected({ unselected }: DriftResults): string[] {
  return unselected ? [`drift skipped ${count(unselected, 'fixture')}`] : []
}

/** Traffic shows less than a test that names the fixture, and a table's ticks look the same for both. */
export function noteObserved(sides: readonly { name: string; observed?: unknown }[] = []): string[] {
  const names = sides.filter(({ observed }) => observed).map(({ name }) => name)
  if (names.length === 0) return []
  const [are, their] = names.length === 1 ? ['is', 'its'] : ['are', 'their']
  return [
    `${new Intl.ListFormat('en-GB').format(names)} ${are} observed: ${their} responses are compared with the fixtures by type.`,
  ]
}

const MOST_ROUTES = 5

/** What the schemas did not cover, which no finding would show. */
export function noteSchemas(coverage: SchemaCoverage | undefined): string[] {
  if (!coverage) return []
  const { routes, unchecked, validateOnly } = coverage
  const lacking = unchecked.map(({ route, parts }) => (parts ? `${route} (${parts.join(', ')})` : route))
  const missing = lacking.length > 0 ? ` No schema for ${firstFew(lacking, MOST_ROUTES).join(', ')}.` : ''
  const notes = [`Schemas cover ${routes - unchecked.length} of ${count(routes, 'route')}.${missing}`]
  if (validateOnly.length > 0)
    notes.push(
      `The schemas of ${count(validateOnly.length, 'route')} give no JSON Schema, so they only validate: a new null or enum value goes unnoticed.`,
    )
  return notes
}

/** Who notices a change. `caught` is for a result that does not say which side is the API. */
export type Mark = 'both' | 'api' | 'client' | 'caught' | 'nobody' | 'ignored' | 'known' | 'unmeasured'

export function markOf(mutant: SavedMutant, { sides = [], unmeasured = [] }: DriftResults): Mark {
  const { kind, caughtBy, ok, ignored } = mutant
  if (ok && mutant.baselined) return 'known'
  const unasked = [...unmeasured, ...(mutant.unmeasured ?? [])]
  if (ok && ignored === undefined && unasked.some((role) => mustCatch(kind, role))) return 'unmeasured'
  if (ok && (ignored !== undefined || caughtBy.length === 0)) return 'ignored'
  if (caughtBy.length === 0) return 'nobody'
  const byApi = sides.some(({ name, provides }) => provides && isCaught(mutant, name, 'provider'))
  const byClient = sides.some(({ name, consumes }) => consumes && isCaught(mutant, name, 'consumer'))
  if (byApi) return byClient ? 'both' : 'api'
  return byClient ? 'client' : 'caught'
}
