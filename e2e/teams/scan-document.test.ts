import { expect, test } from 'vitest'
import { project } from './team.ts'

const user = (name: string) => ({
  type: 'object',
  required: ['id', name],
  properties: { id: { type: 'integer' }, [name]: { type: 'string' }, bio: { type: ['string', 'null'] } },
})
const documentOf = (schema: object) => ({
  openapi: '3.1.0',
  paths: { '/users/{id}': { get: { responses: { 200: { content: { 'application/json': { schema } } } } } } },
})
const testOf = (body: string) => `import { test, vi } from 'vitest'
test('user', async () => {
  vi.stubGlobal('fetch', vi.fn().mockResolvedValue(Response.json(${body})))
  await (await fetch('/users/7')).json()
})`
const client = (body: string) =>
  project({
    'package.json': { type: 'module', workspaces: ['web'] },
    'web/package.json': { devDependencies: { vitest: '*' } },
    'web/user.test.js': testOf(body),
    'openapi.json': documentOf(user('name')),
  })

test('scan is a gate, with a baseline and ignore, that an unfinished suite cannot pass', async () => {
  const run = client("{ id: 7, fullName: 'Grace' }")
  const scan = (...flags: string[]) => run('scan', '--api', 'openapi.json', '--json', ...flags)

  const updated = await scan('--update-baseline')
  expect(updated.json()).toMatchObject({ findings: [], baselined: [{ file: 'web/user.test.js', line: 3 }] })
  expect(updated.code).toBe(0)

  run.write('web/user.test.js', testOf("{ id: '7', fullName: 'Grace' }"))
  const next = await scan()
  expect(next.json()).toMatchObject({ findings: [{ path: 'res.id' }], baselined: [{ path: 'res.fullName' }] })
  expect(next.code).toBe(1)

  run.write(
    'tallystick.config.js',
    `export default { consumers: ['web'], ignore: [{ path: 'res.id', reason: 'Meant' }] }`,
  )
  run.write(
    'web/dies.test.js',
    `import { test } from 'vitest'\ntest('dies', () => process.kill(process.pid, 'SIGKILL'))`,
  )
  const died = await scan()
  expect(died.json()).toMatchObject({
    findings: [],
    notes: expect.arrayContaining([expect.stringContaining('did not finish')]),
  })
  expect(died.code).toBe(2)
})

test('scan --strict fails on a doubt', async () => {
  const run = client('{ ok: true }')
  const { code, output } = await run('scan', '--api', 'openapi.json', '--strict')
  expect(output).toMatch(/\? unsure.*may be a placeholder.*✗ 1 finding/s)
  expect(code).toBe(1)
})

test('scan --api --write, then check, holds a client to its drafts and those to the document', async () => {
  const run = client("{ id: 7, name: 'Grace', bio: 'Admiral' }")
  const check = async () => {
    const { findings, warnings } = (await run('check', '--json')).json()
    return [...findings, ...warnings].map(({ code }) => code)
  }
  expect((await run('scan', '--api', 'openapi.json', '--write')).code).toBe(0)
  expect(await check()).toEqual([])

  // Both the fixture and the mock now have a key that the schema lacks.
  run.write('openapi.json', documentOf(user('displayName')))
  expect(await check()).toEqual(['schema-mismatch', 'schema-mismatch', 'unverified'])

  run.write('openapi.json', documentOf({}))
  run.write('web/user.test.js', testOf("{ id: 7, fullName: 'Grace' }"))
  expect(await check()).toEqual(['stale-mock', 'unverified'])
})
