import { bullets, TallystickError } from '../../contract/errors.ts'
import { excerptOutput } from '../../workspace/excerpt-output.ts'
import type { Failure, FileRun, Suite, TestFile } from '../host/protocol.ts'
import { BINDING, type Plan } from '../probe/plan.ts'
import { assertReachable, type FixtureHome } from './assert-reachable.ts'
import type { SideRunner } from './side-runner.ts'

/** A side's suite, as it ran afresh with no mutant. */
export interface Baseline {
  runner: SideRunner
  suite: Suite
  files: (TestFile & FileRun)[]
  /** From the start of its process to the end of its last test. */
  milliseconds: number
  plan: Plan
}

/** Refuses a side whose verdicts would mean nothing: a red one, or one that no mutant can reach. */
export async function runBaseline(runner: SideRunner, plan: Plan, home: FixtureHome): Promise<Baseline> {
  const { side } = runner
  const start = performance.now()
  const { host, suite } = await runner.open()
  const outcome = await runner.runAfresh(plan)
  const milliseconds = performance.now() - start
  if (outcome.failures.length > 0) {
    throw new TallystickError(
      `The tests of ${side.name} fail before any fixture is changed. Mend them first.\n${listFailures(outcome.failures)}`,
    )
  }

  const runs = new Map(outcome.files.map((run) => [run.id, run]))
  const files = suite.files.map((file) => ({ ...file, ...(runs.get(file.id) as FileRun) }))
  const isRead = files.some(({ reads }) =>
    Object.values(reads)
      .flat()
      .some((key) => !key.endsWith(BINDING)),
  )
  assertReachable(side, { isRead, suite, loaded: await host.call('loadedFiles') }, home)
  return { runner, suite, files, milliseconds, plan }
}

export function listFailures(failures: readonly Failure[]): string {
  return bullets(failures.map(({ name, output }) => ({ message: `${name}\n${excerptOutput(output)}` })))
}
