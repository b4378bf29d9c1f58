import { expect, test } from 'vitest'
import { bruteForce } from './support/brute-force.ts'
import { runDrift } from './support/run-drift.ts'
import { sampleWorkspace } from './support/sample-workspace.ts'

// Each sample has fixtures of its own, so samples that share a workspace cannot catch each other's mutants.
const WORKSPACES = [
  { samples: ['plain'] },
  { samples: ['copy-at-import', 'lazy-copy', 'test-each'] },
  { samples: ['mocked-module', 'test-order'] },
  { samples: ['idle-alone'] },
  { samples: ['built-from-another', 'frozen-and-json'] },
  { samples: ['testing-library'] },
  { samples: ['shared-modules', 'projects'] },
  { samples: ['hang', 'unhandled-rejection'] },
  { samples: ['busy-loop'] },
  { samples: ['unclosed-server', 'global-copy'] },
  {
    samples: ['hidden-copy', 'pollution'],
    notes: [
      /^api: .* ran in isolation.* hidden.test.js keeps a copy of a fixture/,
      /^web: .* ran in isolation.* passes only once in a process fails unmutated in a kept worker/,
    ],
  },
  { samples: ['compared-copy'], notes: [/^api: .* ran in isolation.* compared.test.js keeps a copy/] },
]

test.for(WORKSPACES.map((each) => [each.samples.join(', '), each] as const))(
  'gives the verdicts of brute force: %s',
  async ([, { samples, notes = [] }]) => {
    const warm = await runDrift(sampleWorkspace(samples))
    const [isolated, expected] = await Promise.all([
      runDrift(sampleWorkspace(samples), '--isolate'),
      bruteForce(sampleWorkspace(samples), warm),
    ])

    expect.soft(warm.verdicts).toEqual(expected)
    expect.soft(isolated.verdicts, '--isolate').toEqual(expected)
    // Where there is no note, the verdicts came from kept workers.
    expect.soft(warm.notes).toEqual(notes.map((note) => expect.stringMatching(note)))
    expect.soft(isolated.notes).toEqual([])
    for (const { fixture } of warm.fixtures) {
      const mutants = warm.mutants.filter((mutant) => mutant.fixture === fixture)
      const outcomes = new Set(mutants.map(({ caughtBy }) => (caughtBy.length > 0 ? 'caught' : 'missed')))
      expect(outcomes, fixture).toEqual(new Set(['caught', 'missed']))
    }
  },
)

test('gives the verdicts of brute force on Vitest 4, and says that it took the slow way', async () => {
  const samples = ['copy-at-import', 'frozen-and-json']
  const result = await runDrift(sampleWorkspace(samples, { vitest: 4 }))

  expect(result.verdicts).toEqual(await bruteForce(sampleWorkspace(samples, { vitest: 4 }), result))
  expect(result.verdicts).toMatchObject({ 'copied retype req': [], 'copied retype res': ['api'] })
  expect(result.notes).toEqual([expect.stringMatching(/^api: all mutants ran in isolation.* it has 4\.\d/)])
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
