import { expect, test } from 'vitest'
import { jestOn } from './runners/jest.ts'
import type { SampleRunner } from './runners/runner.ts'
import { vitest5 } from './runners/vitest.ts'
import { bruteForceTwice } from './support/brute-force-twice.ts'
import { type Mutant, runDrift } from './support/run-drift.ts'
import { sampleWorkspace } from './support/sample-workspace.ts'

function withToolkit(sample: string, runner: SampleRunner) {
  const packages = { ...runner.packages, tallystick: 'e2e', supertest: 'e2e' }
  return sampleWorkspace([sample], { runner: { ...runner, packages } })
}

const holesIn = (mutants: Mutant[]) =>
  mutants.flatMap(({ kind, path, holes }) => (holes ? `${kind} ${path}: ${holes}` : []))

// Stating the holes keeps the two from agreeing on a sample that has stopped showing anything.
test.for([
  ['replies', ['rename res.seats: client-unused', 'rename errors.lapsed.res.owed: client-echo']],
  ['full-stack', ['rename req.notify: api-ignores,client-passthrough', 'retype req.notify: api-ignores']],
] as const)(
  'where the toolkit carries the messages, gives the verdicts of brute force: %s',
  async ([sample, holes]) => {
    const fresh = () => withToolkit(sample, vitest5)
    const warm = await runDrift(fresh(), '--strict')
    const expected = await bruteForceTwice(fresh(), warm)
    expect(holesIn(expected)).toEqual(holes)
    expect([warm.mutants, warm.unstated, warm.notes]).toEqual([expected, [], []])

    const isolated = await runDrift(fresh(), '--strict', '--isolate')
    expect([isolated.mutants, isolated.unstated, isolated.notes], '--isolate').toEqual([expected, [], []])
  },
)

test('on Jest, gives the verdicts of brute force, and finds the one unstated key', async () => {
  const fresh = () => withToolkit('unstated', jestOn(30, 'ESM'))
  const result = await runDrift(fresh(), '--strict')
  const expected = await bruteForceTwice(fresh(), result)

  expect(holesIn(expected)).toEqual(['rename res.id: client-echo'])
  expect(result.mutants).toEqual(expected)
  expect(result.unstated).toEqual([
    { fixture: 'me', file: 'fixtures/me.fixture.js', path: 'res.nickname', sides: ['web'] },
  ])
})

test('a reused worker loads a linked toolkit once, as it does an installed one', async () => {
  const workspace = withToolkit('replies', vitest5)
  workspace.write(
    'web/same-toolkit.test.js',
    `import { vary } from 'tallystick'
import { plan } from '../fixtures/plan.fixture.js'
test(plan.route, () => expect((process.firstVary ??= vary)).toBe(vary))`,
  )

  expect((await runDrift(workspace)).notes).toEqual([])
})
