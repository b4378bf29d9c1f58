import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // No test is about time, so a busy machine must not fail one.
    testTimeout: 60_000,
    // Under GitHub Actions the command line annotates, which only a test that asks for it expects.
    env: { GITHUB_ACTIONS: '' },
  },
})
