import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    setupFiles: ['test/setup.ts'],
    // Booting the database takes longer than all the tests do, so every file shares one worker's.
    isolate: false,
    maxWorkers: 1,
    // The first test or hook to ask for the database waits for it to boot.
    testTimeout: 40_000,
    hookTimeout: 40_000,
  },
})
