import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { launch } from '../support/launch.ts'
import { ROOT } from '../support/root.ts'
import { tempDir } from '../support/temp-dir.ts'
import { test } from './test.ts'

const example = (path: string) => readFileSync(join(ROOT, 'examples/streams', path), 'utf8')

test.for([
  { field: 'cents', shown: 'ACME $12.50' },
  { field: 'amount', shown: 'ACME $NaN' },
])('`EventSource` shows $shown when `serve` sends $field', async ({ field, shown }, { page }) => {
  const cwd = tempDir()
  writeFileSync(join(cwd, 'a.fixture.ts'), example('fixtures/streams.fixture.ts').replace('cents', field))
  const bin = join(ROOT, 'packages/tallystick/bin/tallystick.js')
  const serve = launch(process.execPath, [bin, 'serve', '--port', '0', '--fixtures', '.'], { cwd })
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
