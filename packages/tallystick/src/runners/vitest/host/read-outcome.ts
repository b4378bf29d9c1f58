import type { RunnerTask, RunnerTestFile } from 'vitest'
import type { TestSpecification, Vitest } from 'vitest/node'
import { messageOf } from '../../../contract/errors.ts'
import { PROBE_KEY, type ProbeReport } from '../../probe/plan.ts'
import type { Failure, FileRun, Outcome } from '../../session.ts'

/** The runner's own tasks are alike in every version, which the reporters' views of them are not. */
export function fileOf(
  { state }: Vitest,
  { moduleId, taskId }: TestSpecification,
): RunnerTestFile | undefined {
  return state.getFiles([moduleId]).find(({ id }) => id === taskId)
}

/** What Vitest knows of files that have just run, and of the errors that no test caught. */
export function readOutcome(files: readonly RunnerTestFile[], unhandled: readonly unknown[]): Outcome {
  const strays = unhandled.map((error) => ({
    id: 'unhandled',
    name: 'an unhandled error',
    output: describe(error),
  }))
  const failures = files.flatMap((file) => failuresOf(file, file.name))
  return { failures: [...failures, ...strays], files: files.map(toFileRun) }
}

export function probeReportOf(file: RunnerTestFile | undefined): ProbeReport | undefined {
  return (file?.meta as Record<string, ProbeReport> | undefined)?.[PROBE_KEY]
}

function failuresOf(task: RunnerTask, name: string): Failure[] {
  // Forbidding snapshot updates has this side effect, and it is nothing that a test noticed.
  const errors = (task.result?.errors ?? []).filter(
    ({ message }) => !message?.startsWith('Obsolete snapshots'),
  )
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
  return {
    id: file.id,
    passed: passedIn(file),
    reads: probeReportOf(file)?.reads ?? {},
    deeds: probeReportOf(file)?.deeds ?? {},
    origins: probeReportOf(file)?.origins ?? {},
    milliseconds: setupDuration + collectDuration + (result?.duration ?? 0),
  }
}

/** Errors from a worker arrive as plain objects. */
function describe(error: unknown): string {
  const { message, errors } = Object(error) as { message?: unknown; errors?: unknown }
  if (Array.isArray(errors)) return errors.map(describe).join('\n')
  return typeof message === 'string' ? message : messageOf(error)
}
