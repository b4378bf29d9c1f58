import type { Side } from '../workspace/sides/side.ts'
import type { Runner } from './runner.ts'
import { vitestRunner } from './vitest/vitest-runner.ts'

const RUNNERS: Record<Side['runner'], Runner> = { vitest: vitestRunner }

export function runnerOf(side: Side): Runner {
  return RUNNERS[side.runner]
}
