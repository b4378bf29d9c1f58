import type { Side } from '../workspace/sides/side.ts'
import { commandRunner } from './command-runner.ts'
import { jestRunner } from './jest/jest-runner.ts'
import type { Runner } from './runner.ts'
import { vitestRunner } from './vitest/vitest-runner.ts'

const RUNNERS: Record<Side['runner'], Runner> = {
  vitest: vitestRunner,
  jest: jestRunner,
  command: commandRunner,
}

export function runnerOf(side: Side): Runner {
  return RUNNERS[side.runner]
}
