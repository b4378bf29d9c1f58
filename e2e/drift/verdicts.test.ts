import { describe, expect, test } from 'vitest'
import { casesFor } from './cases.ts'
import { RUNNERS } from './runners/runners.ts'
import { bruteForce } from './support/brute-force.ts'
import { runDrift } from './support/run-drift.ts'
import { sampleWorkspace } from './support/sample-workspace.ts'

describe.for(RUNNERS.map((runner) => [runner.name, runner] as const))('on %s', ([, runner]) => {
  test.for(casesFor(runner).map((each) => [each.samples.join(', '), each] as const))(
    'gives the verdicts of brute force: %s',
    async ([, { samples, notes }]) => {
      const fresh = () => sampleWorkspace(samples, { runner })
      const workspace = fresh()
      const result = await runDrift(workspace)
      const [expected, isolated] = await Promise.all([
        bruteForce(fresh(), result),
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

test('shards together give the verdicts of the whole, each mutant once', async () => {
  const workspace = sampleWorkspace(['plain', 'copy-at-import'])
  const [whole, ...shards] = await Promise.all([
    runDrift(workspace),
    runDrift(workspace, '--shard', '1/2'),
    runDrift(workspace, '--shard', '2/2'),
  ])

  const mutants = shards.flatMap((shard) => shard.mutants)
  expect(mutants).toHaveLength(whole.mutants.length)
  expect(mutants).toEqual(expect.arrayContaining(whole.mutants))
  for (const shard of shards) expect(shard.mutants).not.toEqual([])
})
