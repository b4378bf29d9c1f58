import { describe, expect, test } from 'vitest'
import { casesFor } from '../cases.ts'
import type { SampleRunner } from '../runners/runner.ts'
import { bruteForce } from './brute-force.ts'
import { runDrift } from './run-drift.ts'
import { sampleWorkspace } from './sample-workspace.ts'

/** Declares a test for each runner and each of its cases in `../cases.ts`. */
export function compareWithBruteForce(runners: SampleRunner[]) {
  describe.for(runners.map((runner) => [runner.name, runner] as const))('on %s', ([, runner]) => {
    test.for(casesFor(runner).map((each) => [each.samples.join(', '), each] as const))(
      'gives the verdicts of brute force: %s',
      async ([, { samples, notes }]) => {
        const fresh = () => sampleWorkspace(samples, { runner })
        const workspace = fresh()
        const result = await runDrift(workspace)
        const [expected, isolated] = await Promise.all([
          bruteForce(samples, runner, result),
          runner.isWarm && runDrift(fresh(), '--isolate'),
        ])

        expect.soft(result.verdicts).toEqual(expected)
        const allNotes = [...workspace.sides.flatMap((side) => runner.notes?.(side) ?? []), ...notes]
        expect.soft(result.notes).toEqual(allNotes.map((note) => expect.stringMatching(note)))
        if (isolated) expect.soft([isolated.verdicts, isolated.notes], '--isolate').toEqual([expected, []])
        for (const { fixture } of result.fixtures) {
          const mutants = result.mutants.filter((mutant) => mutant.fixture === fixture)
          const outcomes = new Set(mutants.map(({ caughtBy }) => (caughtBy.length > 0 ? 'caught' : 'missed')))
          expect(outcomes, fixture).toEqual(new Set(['caught', 'missed']))
        }
      },
    )
  })
}
