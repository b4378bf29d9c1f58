import type { SampleRunner } from './runners/runner.ts'

interface Case {
  samples: string[]
  /** Where the samples use what only this runner has. */
  only?: SampleRunner['family']
  /** Why reused workers would not do. Where there is no note, they gave the verdicts. */
  notes?: RegExp[]
}

// Each sample has fixtures of its own, so samples that share a workspace cannot catch each other's mutants.
// One that has a worker replaced stays apart, since a new worker would hide what the others leave in an old one.
const CASES: Case[] = [
  { samples: ['plain', 'copy-at-import', 'lazy-copy', 'test-each', 'built-from-another', 'frozen-and-json'] },
  { samples: ['mocked-module', 'test-order', 'idle-alone'] },
  { samples: ['reloaded'], only: 'jest' },
  { samples: ['testing-library', 'slow-fallback', 'hang', 'unhandled-rejection'] },
  { samples: ['shared-modules', 'projects'], only: 'vitest' },
  { samples: ['busy-loop'] },
  { samples: ['unclosed-server', 'global-copy'] },
  {
    samples: ['hidden-copy', 'pollution'],
    notes: [
      /^api: .* ran in isolation.* hidden.test.js keeps a copy of a fixture/,
      /^web: .* ran in isolation.* passes only once in a process fails without a mutant in a reused worker/,
    ],
  },
  { samples: ['compared-copy'], notes: [/^api: .* ran in isolation.* compared.test.js keeps a copy/] },
]

export function casesFor({ family, workspaces, isWarm }: SampleRunner) {
  const chosen =
    workspaces ?? CASES.filter(({ only = family }) => only === family).map((each) => each.samples)
  return chosen.map((samples) => {
    const parts = CASES.filter((each) => each.samples.some((sample) => samples.includes(sample)))
    return { samples, notes: isWarm ? parts.flatMap(({ notes = [] }) => notes) : [] }
  })
}
