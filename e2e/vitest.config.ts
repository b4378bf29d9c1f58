import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['workspace/**/*.test.ts'],
    // Each test runs a whole suite, which takes every core.
    fileParallelism: false,
    testTimeout: 300_000,
  },
})
