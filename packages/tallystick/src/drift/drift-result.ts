import type { Fixture } from '../contract/fixture.ts'
import { parsePath } from '../contract/paths.ts'
import type { BaselineEntry } from '../diagnostics/baseline.ts'
import type { Hole } from '../diagnostics/catalogue.ts'
import type { Role } from '../workspace/sides/side.ts'
import type { Mutant, MutantKind, Verdict } from './mutant.ts'

export interface MutantResult {
  fixture: string
  file: string
  kind: MutantKind
  path: string
  /** Names of sides, in the order of `sides`. */
  caughtBy: string[]
  /** For those of them that have both roles, whose tests it was. */
  caughtAs?: { side: string; role: Role }[]
  ok: boolean
  /** Present when a side that should have caught it did not, even if that is ignored. */
  holes?: Hole[]
  /** The reason of the `ignore` entry that ignores its holes. */
  ignored?: string
  /** The baseline has each of its holes, so it is `ok`. */
  baselined?: true
  /** The roles that should catch it and were not asked to, since an observed side is compared with the fixture only by its traffic. */
  unmeasured?: Role[]
}

/** A key that the real API sent and a client read, but that the fixture lacks. */
export interface Unstated {
  fixture: string
  file: string
  path: string
  /** The clients that read it. */
  sides: string[]
}

/** The document that `drift --json` prints, and that `report` reads. */
export interface DriftResult {
  version: 1
  sides: { name: string; provides: boolean; consumes: boolean }[]
  /** Roles in which `drift` can mutate no side's fixtures. No hole is counted against them. */
  unmeasured?: Role[]
  /** The fixtures that the run was about, before it was split into shards. */
  fixtures: { fixture: string; file: string; value: Fixture }[]
  /** How many fixtures `--only` or `--since` left out. Absent when there is none. */
  unselected?: number
  /** `index` counts from 1. */
  shard?: { index: number; count: number }
  mutants: MutantResult[]
  /** Under `strict`, less those that are ignored. Of a split run, the first shard looks for them. */
  unstated?: Unstated[]
  /** The tests that failed while those keys were watched, and so may read more of them. */
  partlyWatched?: { side: string; test: string }[]
  /** Those that the baseline has, which `unstated` leaves out. */
  baselinedUnstated?: Unstated[]
  /** The baseline's entries whose hole or key is gone. */
  removable?: BaselineEntry[]
  /** Under `--incremental`: how many results came from the cache, of one for each mutant, side and role. */
  incremental?: { reused: number; verdicts: number }
  /** What was done the slow way and why, and which tests were flaky. */
  notes: string[]
  /** The whole run, and the part of it that ran every side's suite once, afresh. */
  seconds: { total: number; suites: number }
}

/** Only the fields that the command line documents can be counted on in a saved result. */
export type SavedMutant = Omit<MutantResult, 'file'> & { file?: string }
export type SavedDrift = Partial<Omit<DriftResult, 'mutants'>> & { mutants: SavedMutant[] }

/** Whether a side's tests for one role caught a mutant. */
export function isCaught(
  { caughtBy, caughtAs }: Pick<MutantResult, 'caughtBy' | 'caughtAs'>,
  name: string,
  role: Role,
): boolean {
  const roles = caughtAs?.filter(({ side }) => side === name) ?? []
  return caughtBy.includes(name) && (roles.length === 0 || roles.some((each) => each.role === role))
}

/** Whether some side of this role must catch such a mutant. */
export function mustCatch(kind: MutantKind, role: Role): boolean {
  return role === 'provider' ? kind !== 'revalue' : kind !== 'retype' && kind !== 'status'
}

export function findHoles(
  { kind, path }: Pick<Mutant, 'kind' | 'path'>,
  verdicts: readonly { role: Role; verdict: Verdict }[],
): Hole[] {
  const root = parsePath(path)?.[0]
  const isSent = root === 'req' || root === 'query' || root === 'headers'
  const verdictsOf = (wanted: Role): Verdict[] =>
    verdicts.filter(({ role }) => role === wanted).map(({ verdict }) => verdict)
  const [providers, consumers] = [verdictsOf('provider'), verdictsOf('consumer')]
  const holes: Hole[] = []
  if (mustCatch(kind, 'provider') && !providers.includes('caught'))
    holes.push(isSent && providers.includes('missed') ? 'api-ignores' : 'api-unchecked')
  if (consumers.includes('caught') || !mustCatch(kind, 'consumer')) return holes
  if (kind !== 'route' && !isSent)
    return [...holes, consumers.includes('echoed') ? 'client-echo' : 'client-unused']
  return [...holes, isSent && consumers.includes('missed') ? 'client-passthrough' : 'client-untested']
}

/** Whose hole it is. */
export function roleOfHole(hole: Hole): Role {
  return hole.startsWith('api-') ? 'provider' : 'consumer'
}
