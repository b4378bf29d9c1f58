import { TallystickError } from '../contract/errors.ts'
import { runnerOf } from '../runners/runner-of.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { findSides } from '../workspace/sides/find-sides.ts'
import { importsToolkit } from '../workspace/sides/packages.ts'
import { assertRunnable, type Role, rolesOf, type Side } from '../workspace/sides/side.ts'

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

export const NOTHING_TO_MEASURE =
  'drift has nothing to measure, since no test on Vitest or Jest uses a fixture, and a mutant cannot reach traffic that is only observed. Use `tallystick check`, or move a route to `verify` or `mockApi`.'

export function measurableSides(workspace: Workspace, fixtures: readonly LoadedFixture[]): Measurable {
  const notes: string[] = []
  const all = findSides(workspace, (note) => notes.push(note))
  for (const side of all) assertRunnable(side)

  // A look at the source spares a run of a whole suite that would only show the same.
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
    return 'left out, since no mutant reaches the tests of a command. Nothing is credited to it.'
  if (!side.observed) return undefined
  return isMeasured
    ? 'observed, so only the fixtures that its tests import are measured there. `tallystick check` holds it to the others.'
    : 'left out, since it is observed and its tests import no fixture. `tallystick check` holds it to them.'
}
