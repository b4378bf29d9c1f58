import { chromium } from 'playwright-core'
import { test as base, expect } from 'vitest'
import { findChromium } from './find-chromium.ts'

/**
 * Gives a page in a fresh profile. A console error or an uncaught exception fails the test,
 * unless the test takes it out of `errors`.
 */
export const test = base
  .extend('browser', { scope: 'file' }, async ({}, { onCleanup }) => {
    const browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic'],
    })
    onCleanup(() => browser.close())
    return browser
  })
  .extend('errors', (): string[] => [])
  .extend('page', async ({ browser, errors }, { onCleanup }) => {
    const context = await browser.newContext({ reducedMotion: 'reduce' })
    context.on('weberror', (event) => errors.push(String(event.error())))
    context.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`)
    })
    onCleanup(async () => {
      await context.close()
      expect(errors, 'errors in the console').toEqual([])
    })
    return context.newPage()
  })
