import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Each test runs a whole suite, a server or a browser, which takes every core.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // The last two need Chromium and a PostgreSQL server, so `npm test` leaves them to `.ci/run`.
    projects: [
      { extends: true, test: { name: 'default', include: ['{workspace,start}/*.test.ts'] } },
      { extends: true, test: { name: 'browser', include: ['browser/*.test.ts'] } },
      { extends: true, test: { name: 'postgres', include: ['postgres/*.test.ts'] } },
    ],
  },
})
