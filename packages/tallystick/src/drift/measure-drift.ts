import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { findSides } from '../workspace/sides/find-sides.ts'
import { assertRunnable } from '../workspace/sides/side.ts'
import type { DriftResult, MutantResult } from './drift-result.ts'
import { findExcuse } from './find-excuse.ts'
import { findHoles } from './find-holes.ts'
import { type Judgement, judgeMutants, type Progress } from './judge/judge-mutants.ts'
import { listMutants } from './list-mutants.ts'

interface DriftInput {
  workspace: Workspace
  fixtures: readonly LoadedFixture[]
  /** The ones to mutate. */
  selected: DriftResult['fixtures']
  shard?: DriftResult['shard']
  isolate: boolean
  progress: Progress
  signal: AbortSignal
}

const NOTHING_RUN: Judgement = { verdicts: [], notes: [], suiteSeconds: 0 }

/** Mutates the selected fixtures, and finds out which sides notice. With no mutant, no suite is run. */
export async function measureDrift({ selected, shard, ...input }: DriftInput): Promise<DriftResult> {
  const start = performance.now()
  const sides = findSides(input.workspace)
  for (const side of sides) assertRunnable(side)
  const mutants = listMutants(selected).filter((_, i) => !shard || i % shard.count === shard.index - 1)
  const judgement = mutants.length > 0 ? await judgeMutants({ ...input, mutants, sides }) : NOTHING_RUN

  const results = mutants.map(({ fixture, file, kind, path }, index): MutantResult => {
    const verdicts = judgement.verdicts[index] ?? []
    const caughtBy = sides.filter((_, i) => verdicts[i] === 'caught').map(({ name }) => name)
    const holes = findHoles({ kind, path }, sides, verdicts)
    if (holes.length === 0) return { fixture, file, kind, path, caughtBy, ok: true }
    const route = selected.find((each) => each.fixture === fixture && each.file === file)?.value.route
    const ignored = findExcuse(input.workspace.config.ignore ?? [], { fixture, path }, route)?.reason
    return {
      fixture,
      file,
      kind,
      path,
      caughtBy,
      ok: ignored !== undefined,
      holes,
      ...(ignored && { ignored }),
    }
  })
  return {
    version: 1,
    sides: sides.map(({ name, provides, consumes }) => ({ name, provides, consumes })),
    fixtures: selected,
    ...(shard && { shard }),
    mutants: results,
    notes: judgement.notes,
    seconds: { total: round((performance.now() - start) / 1000), suites: round(judgement.suiteSeconds) },
  }
}

function round(seconds: number): number {
  return Math.round(seconds * 1000) / 1000
}
