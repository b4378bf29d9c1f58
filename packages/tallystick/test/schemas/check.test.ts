import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { writeFiles } from '../support/make-folder.ts'
import { api, served, verified, web } from '../support/reports.ts'
import { checkSample, health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

vi.setConfig({ testTimeout: 60_000 })

const me = { route: 'GET /me', res: { name: 'Ada', role: 'admin' } }
const you = { ...me, route: 'GET /you' }

function documentOf(...roles: string[]) {
  const properties = { fullName: { type: 'string' }, role: { enum: roles } }
  const schema = { properties, required: ['fullName', 'role'] }
  const get = { responses: { 200: { content: { 'application/json': { schema } } } } }
  return { openapi: '3.0.3', paths: { '/me': { get }, '/you': { get } } }
}

const all = [me, you, health]
const sample = (config = {}): Parameters<typeof sampleWorkspace>[0] => ({
  fixtures: { me, you, health },
  config: { schemas: 'api.json', ...config },
  tests: [api(...all.map((each) => verified(each))), web(...all.map((each) => served(each)))],
  files: { 'api.json': documentOf('admin', 'guest') },
})

test('the terminal and the page show a shared fault once, and the routes with no schema', async () => {
  const root = sampleWorkspace(sample())
  const { stdout, exitCode } = await tallystick(root, 'check', '--from', 'report.json', '--html', 'page.html')

  expect(exitCode).toBe(1)
  expect(stdout).toContain('`name` is now `fullName`, on 2 routes')
  expect(stdout).toContain('the schema also allows `role` to be "guest", on 2 routes')
  expect(stdout).toContain('1 finding and 1 warning')
  for (const text of [stdout, readFileSync(join(root, 'page.html'), 'utf8')])
    expect(text).toContain('Schemas cover 2 of 3 routes. No schema for GET /health.')
})

test('the JSON has an entry for each fixture, less those that are ignored', async () => {
  const ignore = [{ code: 'schema-mismatch', fixture: 'you', reason: 'Soon.' }]
  const { findings, warnings } = await checkSample(sample({ ignore }))

  expect(findings).toMatchObject([
    { code: 'schema-mismatch', fixture: 'me', route: 'GET /me', path: 'res.name' },
  ])
  expect(warnings.map(({ code, path }) => `${code} ${path}`)).toEqual(Array(2).fill('schema-wider res.role'))
})

test('a baseline excuses the known values of an enum, and not the next', async () => {
  const root = sampleWorkspace(sample({ strict: true }))
  const check = async (...flags: string[]) =>
    (await tallystick(root, 'check', '--from', 'report.json', ...flags)).exitCode
  await check('--update-baseline')
  expect(await check()).toBe(0)

  writeFiles(root, { 'api.json': documentOf('admin', 'guest', 'owner') })
  expect(await check()).toBe(1)
})

test('a key may be for a real route that has no fixture, or for a fixture that --fixtures leaves out', async () => {
  const schemas = { 'GET /later/{id}': {} }
  expect((await checkSample({ config: { schemas } })).stderr).toContain('is for a route that no fixture has')
  expect((await checkSample({ config: { schemas, routes: ['GET /later/:n'] } })).codes).toContain('uncovered')
  expect((await checkSample({ config: { schemas } }, '--fixtures', 'packages/fixtures/src')).exitCode).toBe(1)
})
