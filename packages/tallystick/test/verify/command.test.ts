import type { RequestListener } from 'node:http'
import { expect, test, vi } from 'vitest'
import { answering, echo, serve } from '../provider/serve.ts'
import { commitAll } from '../support/git.ts'
import { makeFolder, writeFiles } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'

// The first test also pays for loading the command and the TypeScript compiler.
vi.setConfig({ testTimeout: 30_000 })

const FILE = 'packages/fixtures/src/a.fixture.json'
const SECRET = 'k3y-0123456789-abcdefghij'
const user = { route: 'GET /user', res: { id: 1 } }

async function verify(
  api: RequestListener,
  fixtures: object,
  { config = '{}', flags = [] as string[] } = {},
) {
  const dir = makeFolder({ [FILE]: fixtures, 'tallystick.config.ts': `export default ${config}` })
  return tallystick(dir, 'verify', '--url', (await serve(api)).url, ...flags)
}

test('passes, and says that it cannot provoke errors', async () => {
  const run = await verify(answering({ id: 1 }), { user: { ...user, errors: { gone: { status: 410 } } } })
  expect(run.exitCode).toBe(0)
  expect(run.stdout).toMatch(
    /user +GET \/user +✓ verified\n\n.*1 error response not verified: a fixture does not say how to cause/,
  )
})

test('--json has a result for each fixture, and a bare one is not green', async () => {
  const fixtures = { user, any: { route: 'GET /' }, bare: { res: {} } }
  const run = await verify(answering({ id: 2 }), fixtures, { flags: ['--json'] })
  expect(run.exitCode).toBe(1)
  expect(JSON.parse(run.stdout)).toMatchObject({
    version: 1,
    results: [
      { fixture: 'user', file: FILE, ok: false, mismatches: [{ path: 'res.id', expected: 1, actual: 2 }] },
      { fixture: 'any', ok: true, mismatches: [] },
      { fixture: 'bare', ok: false, message: expect.stringContaining('no `route`') },
    ],
  })
})

test('an ignore entry excuses a bare fixture, but something must be left', async () => {
  const [config, bare] = [`{ ignore: [{ code: 'bare', reason: 'A message' }] }`, { res: {} }]
  expect(await verify(answering({ id: 1 }), { user, bare }, { config })).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('1 fixture with no route ignored'),
  })
  expect(await verify(answering({ id: 1 }), { bare }, { config })).toMatchObject({ exitCode: 2 })
})

test("takes the config's options, and flags beat or join them", async () => {
  const config = `{ verify: {
    headers: (url) => ({ 'X-A': 'config', 'x-b': url.hostname }),
    unique: ['one'],
    reset: () => { globalThis.resets() },
    states: { user: (await import(${JSON.stringify(`${import.meta.dirname}/../../src/resources.ts`)})).defineFixture([], async () => ({ value: 7 })) },
  } }`
  const [resets, bodies] = [vi.fn(), [] as unknown[]]
  vi.stubGlobal('resets', resets)
  const fixture = {
    route: 'POST /:id',
    given: { user: 'user' },
    params: { id: 1 },
    bind: { 'params.id': '{user}' },
    req: ['one', 'two'],
    res: { url: '/7', headers: { 'x-a': 'flag', 'x-b': '127.0.0.1' }, body: ['one', 'two'] },
  }
  const api = echo((app) => app.use((req, _, next) => (bodies.push(req.body) ? next() : undefined)))
  const flags = ['--header', 'x-a: flag', '--unique', 'two', '--unique', 'typo']
  const run = await verify(api, { a: fixture, b: { ...fixture, name: 'b' } }, { config, flags })
  vi.unstubAllGlobals()
  expect(run).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('"typo" is in no fixture') })
  expect(new Set(bodies.flat()).size).toBe(4)
  expect(resets).toHaveBeenCalledTimes(2)
})

test.each<[string, RequestListener, string]>([
  ['a time-out', () => {}, 'within 200 ms. Raise `timeout`'],
  ['a reply cut off', (_, res) => res.write('{"id"', () => res.destroy()), 'cut off midway, after 5 bytes'],
  [
    'an HTML page',
    (_, res) => res.writeHead(502, { 'content-type': 'text/html' }).end('<h1>Bad Gateway</h1>'),
    'is an HTML page',
  ],
])('explains %s', async (name, api, message) => {
  const config = name === 'a time-out' ? '{ verify: { timeout: 200 } }' : '{}'
  expect(await verify(api, { user }, { config })).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining(message),
  })
})

test('a refused connection is exit 2', async () => {
  const { server, url } = await serve(() => {})
  server.close()
  expect(await tallystick(makeFolder({ [FILE]: { user } }), 'verify', '--url', url)).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining('the connection was refused'),
  })
})

test.each([
  ['an unknown state', { user, b: { route: 'GET /b', given: { a: 'nope' } } }, '{}', 'unknown state `nope`'],
  ['an invalid fixture', { user, b: { route: 'GET /b?c' } }, '{}', `b in ${FILE}`],
  [
    'a failed reset',
    { user },
    `{ verify: { reset() { throw new Error('boom') } } }`,
    'failed before user: boom',
  ],
  ['failed headers', { user }, '{ verify: { headers() {} } }', 'must return an object'],
  [
    'a bad header',
    { user },
    `{ verify: { headers: { authorization: '${SECRET}\\nx' } } }`,
    'headers.authorization',
  ],
])('sends nothing after %s', async (_, fixtures, config, message) => {
  const api = vi.fn()
  const run = await verify(api, fixtures, { config })
  expect(run).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) })
  expect(run.stderr).not.toContain(SECRET)
  expect(api).not.toHaveBeenCalled()
})

test.each([
  [[`authorization Bearer ${SECRET}`], 2],
  [['authorization:', 'Bearer', SECRET], 2],
  [[`authorization: Bearer ${SECRET}`], 1],
  [[`X-Auth: ${SECRET}`, '--json'], 1],
  [[`cookie: a=1; sid=${SECRET}`, '--json'], 1],
])('never prints the secret in --header %j, even quoted back and cut short', async (flags, exitCode) => {
  const api = answering({ id: `${'x'.repeat(105)}${SECRET}`, error: `invalid token ${SECRET}` }, 401)
  const run = await verify(
    api,
    { user, text: { route: 'GET /', status: 401, res: { id: 'a' } } },
    { flags: ['--header', ...flags] },
  )
  expect(run.exitCode).toBe(exitCode)
  expect(run.stdout + run.stderr).not.toContain(SECRET.slice(0, 6))
})

test('--ref replays the fixtures of that commit, from where it kept them', async () => {
  const dir = makeFolder({ [FILE]: { user } })
  commitAll(dir)
  writeFiles(dir, {
    'tallystick.config.ts': `export default { fixtures: 'new' }`,
    'new/a.fixture.json': { user: { ...user, res: { key: 1 } } },
  })
  const { url } = await serve(answering({ key: 1 }))
  const run = (...flags: string[]) => tallystick(dir, 'verify', '--url', url, ...flags)
  expect(await run()).toMatchObject({ exitCode: 0 })
  expect(await run('--ref', 'HEAD')).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('`res.id` is missing'),
  })
  expect(await run('--ref', 'HEAD', '--fixtures', 'new')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('No fixtures found in new at `HEAD`'),
  })
})

test('names the paths that came back empty, and no path below them', async () => {
  const shelf = {
    route: 'GET /shelf',
    res: { books: [{ note: 'a' }], owner: 'a', tag: 'a', count: 0, loans: { ada: 1 } },
    rules: {
      'res.loans.*': { like: true },
      'res.books': { min: 0 },
      'res.books[*].note': { nullable: true },
      'res.owner': { nullable: true },
      'res.tag': { optional: true },
      'res.count': { optional: true },
    },
  }
  const api = answering({ books: [], owner: null, count: 0, loans: {} })
  expect(await verify(api, { shelf })).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining(
      'shelf: `res.books`, `res.owner`, `res.tag`, `res.loans.*` came back empty',
    ),
  })
  const { stdout } = await verify(
    answering({ books: [{ note: null }], owner: 'a', tag: 'a', count: 0, loans: { bob: 2 } }),
    { shelf },
    { flags: ['--json'] },
  )
  expect(JSON.parse(stdout).results).toMatchObject([{ ok: true, emptyPaths: ['res.books[*].note'] }])
})

test('--variants sends what the rules allow, and names the one that is refused', async () => {
  const list = {
    route: 'GET /list',
    query: { sort: 'new' },
    rules: { 'query.sort': { optional: true, oneOf: ['new', 'old'] } },
  }
  const api: RequestListener = (req, res) => void res.writeHead(req.url?.includes('sort') ? 200 : 400).end()
  expect(await verify(api, { list })).toMatchObject({ exitCode: 0 })
  expect(await verify(api, { list }, { flags: ['--variants'] })).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/query.sort missing +✗ failed.*1 failure. 1 fixture, and 2 variants\./s),
  })
  const { stdout } = await verify(api, { list }, { flags: ['--variants', '--json'] })
  expect(JSON.parse(stdout).results.map(({ variant, ok }) => [variant, ok])).toEqual([
    [undefined, true],
    ['query.sort missing', false],
    ['query.sort = "old"', true],
  ])
})
