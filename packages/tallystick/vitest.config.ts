import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Vitest would keep a core for itself, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    // No test is about time, so a busy machine must not fail one.
    testTimeout: 60_000,
    // Under GitHub Actions the command line annotates, which only a test that asks for it expects.
    env: { GITHUB_ACTIONS: '' },
  },
})
