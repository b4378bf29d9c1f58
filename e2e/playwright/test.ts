import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { test as base } from '@playwright/test'
import { type TestApi, useMockApi } from 'tallystick/playwright'
import * as fixtures from './notes.fixture.ts'

export const test = base.extend<{ api: TestApi; secondSite: string }>({
  api: useMockApi(fixtures),
  baseURL: ({}, use) => serveSite(use),
  secondSite: ({}, use) => serveSite(use),
  async page({ page }, use) {
    await page.goto('/notes')
    await use(page)
  },
})

/** It has no API: its one script sets the title, and any other path is the page that loads it. */
async function serveSite(use: (origin: string) => Promise<void>) {
  const server = createServer(({ url }, response) => {
    if (url === '/app.js') response.end('document.title = "Notes"')
    else response.setHeader('content-type', 'text/html').end('<script src="/app.js"></script>')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  server.close()
}
