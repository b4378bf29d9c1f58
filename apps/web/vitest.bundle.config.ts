import { defineConfig } from 'vitest/config'

// Apart from the main suite, which has to stay quick enough to rerun for every change to a fixture.
export default defineConfig({
  test: {
    include: ['test/bundle.test.ts'],
    // Vitest sets NODE_ENV to "test", under which Vite would build React's development version.
    env: { NODE_ENV: 'production' },
    testTimeout: 120_000,
  },
})
