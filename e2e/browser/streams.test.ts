import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { ROOT } from '../support/root.ts'
import { makeWorkspace } from '../support/workspace.ts'
import { test } from './test.ts'

const example = (path: string) => readFileSync(join(ROOT, 'examples/streams', path), 'utf8')

test.for([
  { field: 'cents', shown: 'ACME $12.50' },
  { field: 'amount', shown: 'ACME $NaN' },
])('`EventSource` shows $shown when `serve` sends $field', async ({ field, shown }, { page }) => {
  const fixtures = example('fixtures/streams.fixture.ts').replace('cents', field)
  const serve = makeWorkspace({ 'a.fixture.ts': fixtures }).start('serve', '--port', '0', '--fixtures', '.')
  const site = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end(example('client/ticker.html')),
  )
  await once(site.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void site.close())

  await page.goto(`http://127.0.0.1:${(site.address() as AddressInfo).port}/?api=${await serve.listening()}`)

  await expect.poll(() => page.getByRole('status').textContent(), { timeout: 10_000 }).toBe(shown)
  await page.close()
  expect((await serve.signal('SIGINT')).output).toContain('✓ 200 GET /prices')
})
