import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

// No test in these folders replaces a module, a global or the network, so their files can share workers.
const SHARED = 'test/{contract,diff,drift,files,formats,init,report,resources,scan,traffic}/**/*.test.ts'

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'isolated', include: ['test/**/*.test.ts'], exclude: [SHARED] } },
      { extends: true, test: { name: 'shared', include: [SHARED], isolate: false } },
    ],
    // Vitest would keep a core for itself, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    // No test is about time, so a busy machine must not fail one.
    testTimeout: 60_000,
    // Under GitHub Actions the command line annotates, which only a test that asks for it expects.
    env: { GITHUB_ACTIONS: '' },
  },
})
