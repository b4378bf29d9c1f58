import { defineConfig, type TestUserConfig } from 'vitest/config'

function project(name: string, folders: string, options?: TestUserConfig) {
  return { extends: true as const, test: { name, include: [`${folders}/*.test.ts`], ...options } }
}

// For tests that use the sample apps' folders, or depend on a port or on the moment of a signal.
const serial = { fileParallelism: false }

export default defineConfig({
  test: {
    // Most tests wait for one child process, which leaves a core for another file.
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // Under GitHub Actions the command line annotates, which only a test that asks for it expects.
    env: { GITHUB_ACTIONS: '' },
    // `npm test` leaves all but the first to `.ci/run`: they need Chromium, a PostgreSQL server, or minutes.
    projects: [
      project('default', '{docs,workspace}'),
      project('drift', 'drift'),
      project('formats', 'formats'),
      project('package', '{package,init}', { globalSetup: 'package/support/global-setup.ts' }),
      project('teams', '{teams,jest,record}'),
      project('serial', '{apps,start,drift/timed}', serial),
      project('browser', '{browser,playwright}', serial),
      project('postgres', 'postgres', serial),
    ],
  },
})
