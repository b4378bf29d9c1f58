import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished } from 'vitest'
import { makeWorkspace } from '../support/workspace.ts'
import { test } from './test.ts'

const FIXTURES = {
  signIn: { route: 'PUT /session', req: { name: 'Ada' }, resHeaders: { 'set-cookie': 'sid=1' } },
  me: { route: 'GET /me', headers: { cookie: 'sid=1' }, res: { name: 'Ada' }, resHeaders: { 'x-role': 'a' } },
}

test('a page on another port calls `serve` with credentials, and Ctrl-C then stops it', async ({ page }) => {
  const workspace = makeWorkspace({ 'session.fixture.json': FIXTURES })
  const serve = workspace.start('serve', '--port', '0', '--fixtures', '.')
  const site = createServer((_, response) => response.setHeader('content-type', 'text/html').end('<p>Site'))
  await once(site.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void site.close())
  const api = await serve.listening()

  await page.goto(`http://127.0.0.1:${(site.address() as AddressInfo).port}`)
  const seen = await page.evaluate(async (base) => {
    const headers = { 'content-type': 'application/json' }
    await fetch(`${base}/session`, { method: 'PUT', credentials: 'include', headers, body: '{"name":"Bo"}' })
    const reply = await fetch(`${base}/me`, { credentials: 'include' })
    return [await reply.json(), reply.headers.get('x-role')]
  }, api)
  expect(seen).toEqual([{ name: 'Ada' }, 'a'])

  const { code, output } = await serve.signal('SIGINT')
  expect(code).toBeNull()
  expect(output).toMatch(/✓ 204 OPTIONS \/session.*\n✓ 200 PUT \/session.*\n✓ 200 GET \/me.*\n$/)
})
