import { TallystickError } from '../contract/errors.ts'
import { runnerOf } from '../runners/runner-of.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { findSides } from '../workspace/sides/find-sides.ts'
import { importsToolkit } from '../workspace/sides/packages.ts'
import { assertRunnable, type Role, rolesOf, type Side } from '../workspace/sides/side.ts'
import { type DriftResult, findHoles, type MutantResult, mustCatch, roleOfHole } from './drift-result.ts'
import { type JudgeInput, type Judgement, judgeMutants } from './judge/judge-mutants.ts'
import type { Mutant, SideVerdict } from './mutant.ts'
import { listMutants } from './mutate/list-mutants.ts'

interface DriftInput extends Omit<JudgeInput, 'mutants' | 'sides' | 'watched'> {
  /** The fixtures to mutate. */
  selected: DriftResult['fixtures']
  shard?: DriftResult['shard']
  isStrict: boolean
}

const NOTHING_RUN: Judgement = { verdicts: new Map(), keysRead: { unstated: [] }, notes: [], suiteSeconds: 0 }
const FAILED_WHILE_WATCHED =
  'failed while drift watched for unstated keys, so its later reads were not seen. If it needs a key to be missing that the API sends, add that key to the fixture.'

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
  if (isWhole && mutants.length > 0 && judgement.verdicts.size === 0)
    throw new TallystickError(NOTHING_TO_MEASURE)

  for (const { side, test } of judgement.keysRead.partlyWatched ?? [])
    notes.push(`${side}: ${test} ${FAILED_WHILE_WATCHED}`)

  // A value can change only on the wire, so no other mock is asked to notice.
  const tried = mutants.filter((mutant) => mutant.kind !== 'revalue' || judgement.verdicts.has(mutant))

  function toResult(mutant: Mutant): MutantResult {
    const { fixture, file, kind, path } = mutant
    const verdicts = judgement.verdicts.get(mutant) ?? []
    const onlyObserved = observed.filter(
      (role) =>
        mustCatch(kind, role) &&
        !verdicts.some((each) => each.role === role && (each.isUsed || each.verdict === 'caught')),
    )
    const result = {
      fixture,
      file,
      kind,
      path,
      ...catchers(verdicts),
      ...(onlyObserved.length > 0 && { unmeasured: onlyObserved }),
    }
    const unasked = [...unmeasured, ...onlyObserved]
    const holes = findHoles(mutant, verdicts).filter((hole) => !unasked.includes(roleOfHole(hole)))
    return holes.length === 0 ? { ...result, ok: true } : { ...result, ok: false, holes }
  }

  return {
    version: 1,
    sides: sides.map(({ name, provides, consumes }) => ({ name, provides, consumes })),
    ...(unmeasured.length > 0 && { unmeasured }),
    fixtures: selected,
    ...(selected.length < input.fixtures.length && { unselected: input.fixtures.length - selected.length }),
    ...(shard && { shard }),
    mutants: tried.map(toResult),
    ...(isStrict && judgement.keysRead),
    ...(input.cache && { incremental: input.cache.tally }),
    notes: [...notes, ...judgement.notes],
    seconds: { total: round((performance.now() - start) / 1000), suites: round(judgement.suiteSeconds) },
  }
}

function catchers(verdicts: readonly SideVerdict[]): Pick<MutantResult, 'caughtBy' | 'caughtAs'> {
  const caught = verdicts.filter(({ verdict }) => verdict === 'caught')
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

interface Measurable {
  /** Those that a mutant can reach. */
  sides: Side[]
  /** The roles that only other sides play. */
  unmeasured: Role[]
  /** The roles in which some side is observed. */
  observed: Role[]
  notes: string[]
}

const IMPORTS = /\b(?:import|export)\s[^'";=]*['"][^'"\n]*|\b(?:import|require)\s*\(.*/g

const NOTHING_TO_MEASURE =
  'drift has nothing to measure, since no test on Vitest or Jest uses a fixture, and drift cannot mutate traffic that is only observed. Use `tallystick check`, or move a route to `verify` or `mockApi`.'

function measurableSides(workspace: Workspace, fixtures: readonly LoadedFixture[]): Measurable {
  const notes: string[] = []
  const all = findSides(workspace, (note) => notes.push(note))
  for (const side of all) assertRunnable(side)

  // Checking the source avoids a run of the whole suite, which would show the same.
  const names = new Set(fixtures.map(({ exportName }) => exportName))
  const isOfFixtures = (word: string): boolean => names.has(word) || /fixture|contract/i.test(word)
  const namesFixture = (text: string): boolean =>
    (text.match(IMPORTS) ?? []).some((statement) => statement.split(/[^\w$]+/).some(isOfFixtures))
  const isOnlyObserved = (side: Side): boolean =>
    side.observed?.length === rolesOf(side).length && !importsToolkit(side.dir, namesFixture)
  const sides = all.filter((side) => runnerOf(side).session && !isOnlyObserved(side))
  if (sides.length === 0) {
    throw new TallystickError(
      all.some((side) => runnerOf(side).session)
        ? NOTHING_TO_MEASURE
        : 'drift needs a side on Vitest or Jest, and every side here runs through a command. Use `tallystick check`.',
    )
  }
  for (const side of all) {
    const note = noteOn(side, sides.includes(side))
    if (note) notes.push(`${side.name}: ${note}`)
  }
  const measured = sides.flatMap(rolesOf)
  return {
    sides,
    notes,
    unmeasured: [...new Set(all.flatMap(rolesOf))].filter((role) => !measured.includes(role)),
    observed: [...new Set(all.flatMap((side) => side.observed ?? []))],
  }
}

function noteOn(side: Side, isMeasured: boolean): string | undefined {
  if (!runnerOf(side).session)
    return 'left out, since drift cannot mutate fixtures in tests that a "command" runs. It gets no catches.'
  if (!side.observed) return undefined
  return isMeasured
    ? 'observed, so only the fixtures that its tests import are measured there. `tallystick check` compares its traffic with the other fixtures.'
    : 'left out, since it is observed and its tests import no fixture. `tallystick check` compares its traffic with the fixtures.'
}
