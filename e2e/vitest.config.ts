import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Each test runs a whole suite, a server or a browser, which takes every core.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // Under GitHub Actions the command line annotates, which only a test that asks for it expects.
    env: { GITHUB_ACTIONS: '' },
    // `npm test` leaves all but the first to `.ci/run`: they need Chromium, a PostgreSQL server, or minutes.
    projects: [
      { extends: true, test: { name: 'default', include: ['{docs,workspace,start}/*.test.ts'] } },
      { extends: true, test: { name: 'browser', include: ['{browser,playwright}/*.test.ts'] } },
      { extends: true, test: { name: 'postgres', include: ['postgres/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['package/*.test.ts'],
          globalSetup: 'package/support/global-setup.ts',
        },
      },
      { extends: true, test: { name: 'teams', include: ['{teams,jest,record}/*.test.ts'] } },
      { extends: true, test: { name: 'init', include: ['init/*.test.ts'] } },
      { extends: true, test: { name: 'formats', include: ['formats/*.test.ts'] } },
      { extends: true, test: { name: 'drift', include: ['drift/*.test.ts'] } },
    ],
  },
})
