import type { SampleRunner } from './runner.ts'

export const vitest5: SampleRunner = {
  name: 'Vitest 5',
  family: 'vitest',
  packages: { vitest: 'e2e' },
  manifest: { type: 'module' },
  configs: (settings) => ({
    'vitest.config.js': `export default ${JSON.stringify({ test: { globals: true, ...settings } })}`,
  }),
  suite: ['vitest/vitest.mjs', 'run'],
  isWarm: true,
}

export const vitest4: SampleRunner = {
  ...vitest5,
  name: 'Vitest 4',
  packages: { vitest: 'e2e/drift/vitest-4' },
  isWarm: false,
  notes: (side) => [new RegExp(`^${side}: all mutants ran in isolation.* it has 4\\.\\d`)],
  workspaces: [['copy-at-import', 'frozen-and-json']],
}
