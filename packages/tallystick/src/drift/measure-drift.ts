import { TallystickError } from '../contract/errors.ts'
import { runnerOf } from '../runners/runner-of.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { findSides } from '../workspace/sides/find-sides.ts'
import { assertRunnable, type Role, rolesOf, type Side } from '../workspace/sides/side.ts'
import type { DriftResult, MutantResult } from './drift-result.ts'
import { findExcuse } from './find-excuse.ts'
import { findHoles, roleOfHole } from './find-holes.ts'
import { type Judgement, judgeMutants, type Progress } from './judge/judge-mutants.ts'
import type { Ruling } from './judge/rulings.ts'
import { listMutants } from './list-mutants.ts'
import type { Mutant } from './mutant.ts'

interface DriftInput {
  workspace: Workspace
  fixtures: readonly LoadedFixture[]
  /** The ones to mutate. */
  selected: DriftResult['fixtures']
  shard?: DriftResult['shard']
  isolate: boolean
  isStrict: boolean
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
  const { sides, unmeasured, notes } = measurableSides(input.workspace)
  const mutants = listMutants(selected, isStrict).filter(
    (_, i) => !shard || i % shard.count === shard.index - 1,
  )
  const watched = isStrict && (shard?.index ?? 1) === 1 ? selected : []
  const judgement =
    mutants.length > 0 ? await judgeMutants({ ...input, mutants, sides, watched }) : NOTHING_RUN

  // A value can change only on the wire, so no other mock is asked to notice.
  const tried = mutants.filter((mutant) => mutant.kind !== 'revalue' || judgement.rulings.has(mutant))

  function excuseFor(subject: Pick<Mutant, 'fixture' | 'file' | 'path'>): string | undefined {
    const { value } =
      selected.find(({ fixture, file }) => fixture === subject.fixture && file === subject.file) ?? {}
    return findExcuse(input.workspace.config.ignore ?? [], subject, value?.route)?.reason
  }

  function toResult(mutant: Mutant): MutantResult {
    const { fixture, file, kind, path } = mutant
    const rulings = judgement.rulings.get(mutant) ?? []
    const result = { fixture, file, kind, path, ...catchers(rulings) }
    const holes = findHoles(mutant, rulings).filter((hole) => !unmeasured.includes(roleOfHole(hole)))
    if (holes.length === 0) return { ...result, ok: true }
    const ignored = excuseFor(mutant)
    return { ...result, ok: ignored !== undefined, holes, ...(ignored && { ignored }) }
  }

  return {
    version: 1,
    sides: sides.map(({ name, provides, consumes }) => ({ name, provides, consumes })),
    ...(unmeasured.length > 0 && { unmeasured }),
    fixtures: selected,
    ...(shard && { shard }),
    mutants: tried.map(toResult),
    ...(isStrict && { unstated: judgement.unstated.filter((each) => !excuseFor(each)) }),
    notes: [...notes, ...judgement.notes],
    seconds: { total: round((performance.now() - start) / 1000), suites: round(judgement.suiteSeconds) },
  }
}

/** The sides that a mutant can reach, and the roles that only other sides play. */
function measurableSides(workspace: Workspace): { sides: Side[]; unmeasured: Role[]; notes: string[] } {
  const notes: string[] = []
  const all = findSides(workspace, (note) => notes.push(note))
  for (const side of all) assertRunnable(side)
  const sides = all.filter((side) => runnerOf(side).session)
  if (sides.length === 0) {
    throw new TallystickError(
      'drift needs a side on Vitest or Jest, and every side here runs through a command. Use `tallystick check`.',
    )
  }
  for (const { name } of all.filter((side) => !sides.includes(side))) {
    notes.push(
      `${name}: left out, since no mutant reaches the tests of a command. Nothing is credited to it.`,
    )
  }
  const measured = sides.flatMap(rolesOf)
  return {
    sides,
    notes,
    unmeasured: [...new Set(all.flatMap(rolesOf))].filter((role) => !measured.includes(role)),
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
