import { defineConfig } from '@playwright/test'
import { findChromium } from '../browser/find-chromium.ts'

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../node_modules/.cache/playwright',
  workers: 1,
  use: { launchOptions: { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] } },
})
