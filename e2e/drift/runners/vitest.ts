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
  reporting: ['--reporter=json', '--outputFile=report.json'],
  inOneWorker: ['--no-isolate', '--maxWorkers=1'],
  isWarm: true,
}

// Merged, since each run of a workspace costs as much as several samples.
const MODULES = ['copy-at-import', 'lazy-copy', 'mocked-module', 'frozen-and-json']

export const vitest4: SampleRunner = {
  ...vitest5,
  name: 'Vitest 4',
  packages: { vitest: 'e2e/drift/vitest-4' },
  workspaces: [
    [...MODULES, 'testing-library'],
    ['shared-modules', 'projects'],
    ['hidden-copy', 'pollution'],
  ],
}

const onViteNode = (major: number, workspaces: string[][]): SampleRunner => ({
  ...vitest5,
  name: `Vitest ${major}`,
  packages: { vitest: `e2e/drift/vitest-${major}` },
  isWarm: false,
  notes: (side) => [new RegExp(`^${side}: all mutants ran in isolation.* it has ${major}\\.\\d`)],
  workspaces,
})

export const vitest3 = onViteNode(3, [['shared-modules', 'projects']])
export const vitest2 = onViteNode(2, [
  ['mocked-module', 'frozen-and-json', 'testing-library', 'unhandled-rejection'],
])
