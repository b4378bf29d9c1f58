import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    setupFiles: ['test/setup.ts'],
    // Booting the database takes longer than all the tests do, so every file shares one worker's.
    isolate: false,
    maxWorkers: 1,
    testTimeout: 20_000,
  },
})
