import { displayPath } from '../../files/paths.ts'
import { PROBE_KEY } from '../probe/plan.ts'
import type { TestFile } from '../reports/read-report.ts'
import { type Failure, type FileRun, mergeById, type Outcome } from '../session.ts'
import { fileId, NOT_RUN, type ProbeMeta } from './job.ts'
import type { JestResult } from './run-jest.ts'

type TestResult = TestFile['assertionResults'][number]

/** What a run under the probe showed. Failures are named from `dir`. */
export function readOutcome({ success, testResults, output }: JestResult, dir: string): Outcome {
  const ran = testResults.filter(({ message }) => !message?.includes(NOT_RUN))
  const failures = ran.flatMap((file) => failuresOf(file, displayPath(file.name, dir)))
  if (!success && failures.length === 0) failures.push({ id: 'unhandled', name: 'the run', output })
  const paths = [...new Set(ran.map(({ name }) => name))]
  return { failures, files: paths.map((path) => toFileRun(path, ran)) }
}

export function probeMetasOf(files: readonly TestFile[]): ProbeMeta[] {
  return files.flatMap(({ assertionResults }) => assertionResults.flatMap((test) => metaOf(test) ?? []))
}

function metaOf({ meta }: TestResult): ProbeMeta | undefined {
  return (meta as Record<string, ProbeMeta> | undefined)?.[PROBE_KEY]
}

function failuresOf({ name: path, message, assertionResults }: TestFile, name: string): Failure[] {
  const tests = assertionResults
    .filter(({ status }) => status === 'failed')
    .map((test) => ({
      id: metaOf(test)?.id ?? fileId(path),
      name: `${name} > ${test.fullName}`,
      output: test.failureMessages?.join('\n') ?? '',
    }))
  return message ? [...tests, { id: fileId(path), name, output: message }] : tests
}

/** A file that runs in several projects is one file here. */
function toFileRun(path: string, all: readonly TestFile[]): FileRun {
  const runs = all.filter(({ name }) => name === path)
  const reports = probeMetasOf(runs).flatMap(({ file }) => file?.report ?? [])
  const tests = runs.flatMap(({ assertionResults }) => assertionResults)
  return {
    id: fileId(path),
    passed: tests.filter(({ status }) => status === 'passed').flatMap((test) => metaOf(test)?.id ?? []),
    reads: mergeById(reports.map(({ reads }) => reads)),
    carried: mergeById(reports.map(({ carried }) => carried ?? {})),
    // These two serve only to choose among warm workers.
    origins: {},
    milliseconds: 0,
  }
}
