import type { Side } from '../workspace/sides/side.ts'
import { commandRunner } from './command-runner.ts'
import { jestRunner } from './jest/jest-runner.ts'
import type { RunContext, Runner } from './runner.ts'
import { vitestRunner } from './vitest/vitest-runner.ts'

const RUNNERS: Record<Side['runner'], Runner> = {
  vitest: vitestRunner,
  jest: jestRunner,
  command: commandRunner,
}

/** Until every caller passes a `RunContext`. */
interface Positional {
  run(
    side: Side,
    root: string,
    signal: AbortSignal,
    recorder?: RunContext['recorder'],
  ): ReturnType<Runner['run']>
  session?(side: Side, root: string, signal: AbortSignal): ReturnType<NonNullable<Runner['session']>>
}

export function runnerOf(side: Side): Runner & Positional {
  const { run, session } = RUNNERS[side.runner]
  const toContext = (
    root: string | RunContext,
    signal?: AbortSignal,
    recorder?: RunContext['recorder'],
  ): RunContext =>
    typeof root === 'string' ? { root, signal: signal as AbortSignal, recorder, say() {} } : root
  type Args = Parameters<typeof toContext>
  return {
    run: (side: Side, ...args: Args) => run(side, toContext(...args)),
    ...(session && { session: (side: Side, ...args: Args) => session(side, toContext(...args)) }),
  }
}
