import type { RunnerTask, RunnerTestFile } from 'vitest'
import type { TestSpecification, Vitest } from 'vitest/node'
import { taskOf } from '../../adapters/vitest/internals.ts'
import { messageOf } from '../../contract/errors.ts'
import { PROBE_KEY, type ProbeReport } from '../probe/plan.ts'
import type { Failure, FileRun, Outcome } from '../session.ts'

/** What Vitest knows of files that have just run, and of the errors that no test caught. */
export function readOutcome(
  vitest: Vitest,
  specs: readonly TestSpecification[],
  unhandled: readonly unknown[],
): Outcome {
  const files = specs.flatMap((spec) => taskOf(vitest, spec) ?? [])
  // A worker that died is an unhandled error too, and no setting makes its file pass.
  const isComplete = files.length > 0 && files.length === specs.length && files.every(hasEnded)
  const counted = isComplete && vitest.config.dangerouslyIgnoreUnhandledErrors ? [] : unhandled
  const ofRun = counted.map((error) => ({
    id: 'unhandled',
    name: 'an unhandled error',
    output: describe(error),
  }))
  const failures = files.flatMap((file) => failuresOf(file, file.name))
  return { failures: [...failures, ...ofRun], files: files.map(toFileRun) }
}

function hasEnded({ result }: RunnerTestFile): boolean {
  return result !== undefined && result.state !== 'run' && result.state !== 'queued'
}

export function probeReportOf(file: RunnerTestFile | undefined): ProbeReport | undefined {
  return (file?.meta as Record<string, ProbeReport> | undefined)?.[PROBE_KEY]
}

function failuresOf(task: RunnerTask, name: string): Failure[] {
  const errors = task.result?.errors ?? []
  const own = { id: task.id, name, output: errors.map(describe).join('\n') }
  if (task.type !== 'suite') return task.result?.state === 'fail' ? [own] : []
  const inner = task.tasks.flatMap((child) => failuresOf(child, `${name} > ${child.name}`))
  return errors.length > 0 ? [...inner, own] : inner
}

function passedIn(task: RunnerTask): string[] {
  if (task.type === 'suite') return task.tasks.flatMap(passedIn)
  return task.result?.state === 'pass' ? [task.id] : []
}

function toFileRun(file: RunnerTestFile): FileRun {
  const { setupDuration = 0, collectDuration = 0, result } = file
  const { reads = {}, carried = {}, origins = {} } = probeReportOf(file) ?? {}
  return {
    id: file.id,
    passed: passedIn(file),
    reads,
    carried,
    origins,
    milliseconds: setupDuration + collectDuration + (result?.duration ?? 0),
  }
}

/** Errors from a worker arrive as plain objects. */
function describe(error: unknown): string {
  const { message, errors } = Object(error) as { message?: unknown; errors?: unknown }
  if (Array.isArray(errors)) return errors.map(describe).join('\n')
  return typeof message === 'string' ? message : messageOf(error)
}
