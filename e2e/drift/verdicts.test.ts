import { expect, test } from 'vitest'
import { vitest5 } from './runners/vitest.ts'
import { compareWithBruteForce } from './support/compare-with-brute-force.ts'
import { runDrift } from './support/run-drift.ts'
import { sampleWorkspace } from './support/sample-workspace.ts'

compareWithBruteForce([vitest5])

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
