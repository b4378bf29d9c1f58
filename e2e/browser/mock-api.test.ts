import { getDocumentFixture } from '@repo/fixtures'
import type { Response } from 'playwright-core'
import { expect } from 'vitest'
import { runVite } from '../support/run-vite.ts'
import { audit } from './audit.ts'
import { test } from './test.ts'

test('the web app runs on the fixtures, in a service worker, with no API', async ({ page }) => {
  const origin = await runVite('--mode', 'mock', '--host', '127.0.0.1', '--port', '0').printed(
    /Local: +(\S+)\n/,
  )
  const replies: Response[] = []
  page.on('response', (reply) => new URL(reply.url()).pathname.startsWith('/api/') && replies.push(reply))

  await page.goto(origin)
  await page.getByRole('heading', { name: 'Your workspaces' }).waitFor()
  await page.locator('a[href^="/workspaces/"]').first().click()
  await page.getByRole('link', { name: 'New document' }).click()
  await page.getByLabel('Title').fill('Any title')
  await page.getByLabel('Body').fill('Any text')
  await page.getByRole('button', { name: 'Save' }).click()

  expect(await page.getByRole('article').textContent()).toBe(getDocumentFixture.res.body)
  expect(replies.map((reply) => reply.status())).toContain(201)
  expect(replies.filter((reply) => !reply.fromServiceWorker()).map((reply) => reply.url())).toEqual([])
  await audit(page, 'mock')
})
