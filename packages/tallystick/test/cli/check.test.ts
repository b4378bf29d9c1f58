import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { paletteFor } from '../../src/cli/print/layout.ts'
import { api, report, served, testFile, testResult, verified, web } from '../support/reports.ts'
import { checkSample, health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

vi.setConfig({ testTimeout: 60_000 })
beforeEach(() => {
  vi.stubEnv('NO_COLOR', '1')
})

test('prints every fixture and error against each side, then what to do', async () => {
  const signIn = { route: 'POST /sign-in', errors: { denied: { status: 401 }, locked: { status: 423 } } }
  const root = sampleWorkspace({
    fixtures: { health, signIn, old: { res: {} } },
    config: {
      consumers: ['apps/web', 'apps/admin'],
      ignore: [{ error: 'locked', reason: 'Takes an hour.' }],
    },
    tests: [
      api(verified(health), verified(signIn)),
      web(served(health), served(signIn), served(signIn, { error: 'denied' })),
      testFile('apps/admin', testResult('passed')),
    ],
  })
  const { stdout, stderr } = await tallystick(root, 'check', '--from', 'report.json')
  expect(stderr).toBe('')
  expect(stdout).toMatchInlineSnapshot(`
    "
      Fixture    Route           api            web         admin
      ────────   ─────────────   ────────────   ─────────   ─────────
      health     GET /health     ✓ verified     ✓ served    ·
      signIn     POST /sign-in   ✓ verified     ✓ served    ·
      ├ denied                   ✗ unverified   ✓ served    ·
      └ locked                   ○ ignored      ○ ignored   ○ ignored
      old                        ✗ bare         ✗ bare      ✗ bare

      bare (1)  This fixture has no route
        ✗ old has no route, so its method, path and status are not shared.
          packages/fixtures/src/all.fixture.json
        → Add a route, such as route: 'POST /users'.

      unverified (1)  No API test checks this fixture
        ✗ No passing test in api verified the error denied of signIn.
          packages/fixtures/src/all.fixture.json
        → In an API test, call api.verify(fixture) or toMatchFixture(fixture). For an error response, also pass { error }.

      ✗ 2 findings. 3 fixtures, 2 error responses, 2 findings ignored.

    "
  `)
})

test('merges shards, from a subfolder', async () => {
  const files = { 'out/1.json': report(api(verified(health))), 'out/2.json': report(web(served(health))) }
  const result = await tallystick(
    join(sampleWorkspace({ files }), 'out'),
    'check',
    '--from',
    '1.json',
    '2.json',
  )
  expect(result).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('✓ The contract holds. 1 fixture'),
  })
})

test.for([
  ['C:\\ci\\apps\\api\\test\\a.test.ts', []],
  ['apps/api/test/a.test.ts', []],
  ['/home/apps/web/checkout/apps/api/a.test.ts', []],
  ['/ci/apps/api/mirror/apps/web/a.test.ts', []],
  ['/ci/apps/api-gateway/a.test.ts', ['failing', 'unverified']],
  ['/ci/myapps/api/a.test.ts', ['failing', 'unverified']],
  ['/ci/packages/db/a.test.ts', ['failing', 'unverified']],
] as const)('a report from elsewhere: %s', async ([name, expected]) => {
  const tests = [{ ...api(verified(health)), name }, web(served(health))]
  const { codes, stderr } = await checkSample({ tests, files: { 'apps/api/mirror/apps/web/a.test.ts': '' } })
  expect(codes).toEqual(expected)
  expect(stderr.includes('skipped 1 of 2 test files')).toBe(expected.length > 0)
})

test("a provider at the root does not take its consumers' files", async () => {
  const tests = [{ ...api(verified(health)), name: '/ci/test/a.test.ts' }, web(served(health))]
  expect(await checkSample({ tests, config: { provider: '.', consumers: ['apps/web'] } })).toMatchObject({
    exitCode: 0,
  })
})

test('--fixtures overrides the config', async () => {
  const root = sampleWorkspace({
    config: { fixtures: 'nowhere' },
    files: { 'x/b.fixture.json': { b: { res: 1 } } },
  })
  const { stdout } = await tallystick(root, 'check', '--json', '--fixtures', 'x', '--from', 'report.json')
  expect(JSON.parse(stdout).findings).toMatchObject([
    { code: 'bare', fixture: 'b', file: 'x/b.fixture.json' },
  ])
})

test.for([
  [['chekc'], 'Did you mean check?'],
  [['check', '--jsno'], 'Did you mean --json?'],
  [['check', 'extra'], 'too many arguments'],
  [['check', '--from'], 'argument missing'],
  [[], 'Usage: tallystick'],
  [['check', '--from', 'gone.json'], 'gone.json: there is no such file'],
  [['check', '--from', 'apps/web/package.json'], 'is not a Vitest JSON report'],
  [['check', '--from', 'odd.json'], 'is not a Vitest JSON report'],
  [['check', '--json', '--fixtures', 'apps'], 'No fixtures found'],
  [['check', '--fixtures', 'gone'], 'gone does not exist'],
  [['check', '--save', 'r.json'], '--side and --save go together'],
  [['check', '--side', 'web', '--save', 'r.json', '--json'], 'with no other flag'],
  [['check', '--side', 'wbe', '--save', 'r.json'], 'No side is called wbe'],
  [['check'], 'There is no folder server. Set "provider"'],
] as const)('%j is exit 2, with no stack', async ([args, message]) => {
  const files = { 'odd.json': report(api({ fixture: 1 })) }
  const result = await tallystick(sampleWorkspace({ config: { provider: 'server' }, files }), ...args)
  expect(result).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringContaining(message) })
  expect(result.stderr).not.toMatch(/^\s+at /m)
})

test('help has an example, and is no error', async () => {
  expect(await tallystick('.', 'check', '--help')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('$ tallystick check'),
  })
})

test("users' text cannot steer the terminal", async () => {
  const root = sampleWorkspace({ fixtures: { '\u001b[2Jname': health } })
  const { stdout } = await tallystick(root, 'check', '--from', 'report.json')
  expect(stdout).toContain('\\x1b[2Jname')
  expect(stdout).not.toContain('\u001b')
})

test.for([
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { CI: 'true' }, false],
  [false, { FORCE_COLOR: '1' }, true],
] as const)('on a terminal: %s, with %j, colour is %s', ([isTTY, env, coloured]) => {
  expect(paletteFor({ isTTY }, env).isColorSupported).toBe(coloured)
})
