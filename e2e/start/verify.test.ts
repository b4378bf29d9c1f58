import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import * as fixtures from '@repo/fixtures'
import { expect, onTestFinished } from 'vitest'
import { launch } from '../support/launch.ts'
import { ROOT } from '../support/root.ts'
import { test } from './test.ts'

async function verify(cwd: string, ...flags: string[]) {
  const bin = join(ROOT, 'packages/tallystick/bin/tallystick.js')
  const run = launch(process.execPath, [bin, 'verify', '--json', ...flags], { cwd })
  const { code, output } = await run.ended
  expect(code, output).not.toBe(2)
  const results: { fixture: string; ok: boolean; message?: string }[] = JSON.parse(run.stdout()).results
  return { code, count: results.length, failures: results.filter(({ ok }) => !ok) }
}

test('our API matches every fixture, twice in a row on one database', async ({ start }) => {
  const url = await start().listening()
  const passed = { code: 0, count: Object.keys(fixtures).length, failures: [] }

  expect(await verify(ROOT, '--url', url)).toEqual(passed)
  expect(await verify(ROOT, '--url', url)).toEqual(passed)
})

test('json-server is held to fixtures with `given` and `bind`', async ({ dataDir }) => {
  const jsonServer = createRequire(import.meta.url)('json-server')
  const app = jsonServer.create().use(jsonServer.router({ posts: [] }))
  const server = createServer(app).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())

  const post = { title: 'Note G' }
  const create = { route: 'POST /posts', req: post, status: 201, res: post, generated: { id: 99 } }
  const bind = { 'params.id': '{post.res.id}' }
  const existing = { given: { post: create }, params: { id: 99 }, bind }
  const read = {
    route: 'GET /posts/:id',
    ...existing,
    res: { ...post, id: 99 },
    bind: { ...bind, 'res.id': '{post.res.id}' },
  }
  const remove = { route: 'DELETE /posts/:id', ...existing }
  const drifted = { ...read, name: 'drifted', res: { id: 99, heading: post.title } }
  writeFileSync(join(dataDir, 'posts.fixture.json'), JSON.stringify({ create, read, remove, drifted }))

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  expect(await verify(dataDir, '--url', url, '--fixtures', '.')).toMatchObject({
    code: 1,
    count: 4,
    failures: [{ fixture: 'drifted', mismatches: [{ path: 'res.heading' }] }],
  })
})
