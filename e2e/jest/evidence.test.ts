import { describe, expect, test } from 'vitest'
import { jestTeam, PRELUDE, verifiedIn } from './jest-team.ts'

const GREEN = `${PRELUDE}
jest.retryTimes(1)
beforeAll(() => verify('inBeforeAll'))
test.each(['firstRow', 'secondRow'])('a row', (name) => verify(name))
test.failing('is expected to fail', async () => {
  await verify('inFailing')
  throw new Error('as expected')
})
test.concurrent.failing('is expected to fail, beside others', async () => {
  await pause(20)
  await verify('inConcurrentFailing')
  throw new Error('as expected')
})
test.concurrent('runs beside one that is expected to fail', () => pause(10).then(() => verify('besideFailing')))
let attempt = 0
test('passes when retried', async () => {
  await verify(++attempt === 1 ? 'inFailedAttempt' : 'inLastAttempt')
  expect(attempt).toBe(2)
})
test('loads the toolkit again', () => {
  jest.resetModules()
  return require('../kit.cjs').verify('afterReset')
})
test.skip('is skipped', () => verify('inSkipped'))
afterAll(() => verify('inAfterAll'))
`

const RED = `${PRELUDE}
beforeAll(() => verify('inHookOfRedFile'))
const fail = (name) => verify(name).then(() => expect(name).toBe('wrong'))
test('twin', () => fail('inRedTwin'))
test('twin', () => verify('inGreenTwin'))
test.concurrent('slow', () => pause(30).then(() => fail('inRedConcurrent')))
test.concurrent('quick', () => verify('inGreenConcurrent'))
test.concurrent('same name', () => verify('inAnyOfTwo').then(() => pause(10)))
test.concurrent('same name', () => fail('inAnyOfTwo'))
describe('with a hook that fails', () => {
  afterEach(() => expect('hook').toBe('wrong'))
  test('passes', () => verify('beforeRedHook'))
})
`

const OF_GREEN = [
  'afterReset',
  'besideFailing',
  'firstRow',
  'inAfterAll',
  'inBeforeAll',
  'inLastAttempt',
  'secondRow',
]
const COUNTED = [...OF_GREEN, 'inGreenConcurrent', 'inGreenTwin'].sort()
const IN_VAIN = [
  'inFailing',
  'inConcurrentFailing',
  'inFailedAttempt',
  'inSkipped',
  'inHookOfRedFile',
  'inRedTwin',
  'inRedConcurrent',
  'inAnyOfTwo',
  'beforeRedHook',
]
const names = [...COUNTED, ...IN_VAIN]
const files = { 'api/green.test.js': GREEN, 'api/red.test.js': RED }
const REPORTING = ['--json', '--testRunner=tallystick/jest/test-runner']

describe.for([29, 30] as const)('on Jest %i', (version) => {
  test('only the last attempt of a test that passed gives evidence', async () => {
    const result = (await jestTeam(version, { names, files })('check', '--json')).json()

    expect(verifiedIn(result)).toEqual(COUNTED)
    const failing = result.findings.filter(({ code }: { code: string }) => code === 'failing')
    expect(failing.map(({ message }: { message: string }) => message)).toEqual(
      ['twin', 'slow', 'same name', 'with a hook that fails passes'].map((name) =>
        expect.stringContaining(name),
      ),
    )
  })

  test("the reports of Jest's shards give the same", async () => {
    const run = jestTeam(version, { names, files })
    for (const shard of [1, 2])
      await run.jest(...REPORTING, `--shard=${shard}/2`, `--outputFile=${shard}.json`)

    expect(verifiedIn((await run('check', '--json', '--from', '1.json', '2.json')).json())).toEqual(COUNTED)
  })
})

test('as a command, Jest gives no evidence from a test that was retried or expected to fail', async () => {
  const config = { provider: { dir: 'api', command: 'node ../node_modules/jest/bin/jest.js green' } }

  expect(verifiedIn((await jestTeam(30, { names, files, config })('check', '--json')).json())).toEqual(
    OF_GREEN,
  )
})

test('a report that was made without the test runner is refused', async () => {
  const run = jestTeam(30, { names, files })
  await run.jest('--json', '--outputFile=report.json', 'green')

  expect(await run('check', '--from', 'report.json')).toMatchObject({
    code: 2,
    output: expect.stringMatching(
      /does not say which fixtures its tests used.* --testRunner=tallystick\/jest\/test-runner\n$/,
    ),
  })
})
