import type { Runner } from '../runner.ts'
import { runSuite } from './run-suite.ts'
import { VitestSession } from './vitest-session.ts'

export const vitestRunner: Runner = {
  run: runSuite,
  session: (side, root, signal) => new VitestSession(side, root, signal),
}
