import { TallystickError } from '../contract/errors.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import type { Cache } from './cache/open-cache.ts'
import { type DriftResult, findHoles, isDue, type MutantResult, roleOfHole } from './drift-result.ts'
import { type Judgement, judgeMutants, type Progress } from './judge/judge-mutants.ts'
import type { Ruling } from './judge/rulings.ts'
import { measurableSides, NOTHING_TO_MEASURE } from './measurable-sides.ts'
import type { Mutant } from './mutant.ts'
import { listMutants } from './mutate/list-mutants.ts'

interface DriftInput {
  workspace: Workspace
  fixtures: readonly LoadedFixture[]
  /** The ones to mutate. */
  selected: DriftResult['fixtures']
  shard?: DriftResult['shard']
  isolate: boolean
  isStrict: boolean
  cache?: Cache | undefined
  progress: Progress
  signal: AbortSignal
}

const NOTHING_RUN: Judgement = { rulings: new Map(), unstated: [], notes: [], suiteSeconds: 0 }

/** Mutates the selected fixtures, and finds out which sides notice. With no mutant, no suite is run. */
export async function measureDrift({
  selected,
  shard,
  isStrict,
  ...input
}: DriftInput): Promise<DriftResult> {
  const start = performance.now()
  const { sides, unmeasured, observed, notes } = measurableSides(input.workspace, input.fixtures)
  const mutants = listMutants(selected, isStrict).filter(
    (_, i) => !shard || i % shard.count === shard.index - 1,
  )
  const watched = isStrict && (shard?.index ?? 1) === 1 ? selected : []
  const judgement =
    mutants.length > 0 ? await judgeMutants({ ...input, mutants, sides, watched }) : NOTHING_RUN
  const isWhole = !shard && selected.length === input.fixtures.length
  if (isWhole && mutants.length > 0 && judgement.rulings.size === 0)
    throw new TallystickError(NOTHING_TO_MEASURE)

  // A value can change only on the wire, so no other mock is asked to notice.
  const tried = mutants.filter((mutant) => mutant.kind !== 'revalue' || judgement.rulings.has(mutant))

  function toResult(mutant: Mutant): MutantResult {
    const { fixture, file, kind, path } = mutant
    const rulings = judgement.rulings.get(mutant) ?? []
    const onlyObserved = observed.filter(
      (role) =>
        isDue(kind, role) &&
        !rulings.some((each) => each.role === role && (each.isUsed || each.verdict === 'caught')),
    )
    const result = {
      fixture,
      file,
      kind,
      path,
      ...catchers(rulings),
      ...(onlyObserved.length > 0 && { unmeasured: onlyObserved }),
    }
    const unasked = [...unmeasured, ...onlyObserved]
    const holes = findHoles(mutant, rulings).filter((hole) => !unasked.includes(roleOfHole(hole)))
    return holes.length === 0 ? { ...result, ok: true } : { ...result, ok: false, holes }
  }

  return {
    version: 1,
    sides: sides.map(({ name, provides, consumes }) => ({ name, provides, consumes })),
    ...(unmeasured.length > 0 && { unmeasured }),
    fixtures: selected,
    ...(shard && { shard }),
    mutants: tried.map(toResult),
    ...(isStrict && { unstated: judgement.unstated }),
    ...(input.cache && { incremental: input.cache.tally }),
    notes: [...notes, ...judgement.notes],
    seconds: { total: round((performance.now() - start) / 1000), suites: round(judgement.suiteSeconds) },
  }
}

function catchers(rulings: readonly Ruling[]): Pick<MutantResult, 'caughtBy' | 'caughtAs'> {
  const caught = rulings.filter(({ verdict }) => verdict === 'caught')
  const caughtAs = caught
    .filter(({ side }) => side.provides && side.consumes)
    .map(({ side, role }) => ({ side: side.name, role }))
  return {
    caughtBy: [...new Set(caught.map(({ side }) => side.name))],
    ...(caughtAs.length > 0 && { caughtAs }),
  }
}

function round(seconds: number): number {
  return Math.round(seconds * 1000) / 1000
}
