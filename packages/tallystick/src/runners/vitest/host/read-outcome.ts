import type { TestCase, TestModule, TestSpecification, TestSuite } from 'vitest/node'
import { messageOf } from '../../../contract/wording/message-of.ts'
import { PROBE_KEY, type ProbeReport } from '../../probe/plan.ts'
import type { Failure, FileRun, Outcome } from '../../session.ts'

/** What Vitest knows of files that have just run, and of the errors that no test caught. */
export function readOutcome(specs: readonly TestSpecification[], unhandled: readonly unknown[]): Outcome {
  const modules = specs.flatMap(({ testModule }) => testModule ?? [])
  const strays = unhandled.map((error) => ({
    id: 'unhandled',
    name: 'an unhandled error',
    output: describe(error),
  }))
  return { failures: [...modules.flatMap(failuresOf), ...strays], files: modules.map(toFileRun) }
}

export function probeReportOf(module: TestModule | undefined): ProbeReport | undefined {
  return (module?.meta() as Record<string, ProbeReport> | undefined)?.[PROBE_KEY]
}

function failuresOf(module: TestModule): Failure[] {
  const failure = (task: TestModule | TestSuite | TestCase, errors: readonly unknown[]): Failure => ({
    id: task.id,
    name: task.type === 'module' ? module.relativeModuleId : `${module.relativeModuleId} > ${task.fullName}`,
    output: errors.map(describe).join('\n'),
  })
  const tests = [...module.children.allTests('failed')].map((test) =>
    failure(test, test.result().errors ?? []),
  )
  const suites = [module, ...module.children.allSuites()].flatMap((suite) => {
    // Forbidding snapshot updates has this side effect, and it is nothing that a test noticed.
    const errors = suite.errors().filter(({ message }) => !message?.startsWith('Obsolete snapshots'))
    return errors.length > 0 ? [failure(suite, errors)] : []
  })
  return [...tests, ...suites]
}

function toFileRun(module: TestModule): FileRun {
  const { setupDuration, collectDuration, duration } = module.diagnostic()
  return {
    id: module.id,
    passed: [...module.children.allTests('passed')].map(({ id }) => id),
    reads: probeReportOf(module)?.reads ?? {},
    deeds: probeReportOf(module)?.deeds ?? {},
    origins: probeReportOf(module)?.origins ?? {},
    milliseconds: setupDuration + collectDuration + duration,
  }
}

/** Errors from a worker arrive as plain objects. */
function describe(error: unknown): string {
  const { message, errors } = Object(error) as { message?: unknown; errors?: unknown }
  if (Array.isArray(errors)) return errors.map(describe).join('\n')
  return typeof message === 'string' ? message : messageOf(error)
}
