import { stripVTControlCharacters } from 'node:util'
import * as v from 'valibot'
import { fileErrorIn } from '../../adapters/jest/internals.ts'
import { TallystickError } from '../../contract/errors.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { parseJson } from '../../files/parse-json.ts'
import { displayPath } from '../../files/paths.ts'
import { readText } from '../../files/read-text.ts'
import { object } from '../../files/schema.ts'
import { type Observed, problemInObserved } from './observed.ts'

/** The parts of a JSON report that are read. Vitest's and Jest's have one shape. */
export interface Report {
  success?: boolean
  /** Only Jest's has it. */
  numRuntimeErrorTestSuites?: number
  /** Only one that `check --save` wrote has it. Its files' names start at the root. */
  tallystick?: { side: string; failure?: string | undefined; observed?: Observed | undefined }
  testResults: TestFile[]
}

export interface TestFile {
  /** The absolute path, on the machine that ran it. */
  name: string
  status?: string
  /** What went wrong outside any test. */
  message?: string | null
  assertionResults: TestResult[]
}

interface TestResult {
  status: string
  fullName?: string
  failureMessages?: string[] | null
  meta?: { tallystick?: Evidence[] } | null
}

const JEST_COMMAND = 'jest --json --outputFile=report.json --testRunner=tallystick/jest/test-runner'

export function readReport(file: string): Report {
  const report = parseJson(readText(file), file)
  if (!isReport(report)) {
    throw new TallystickError(
      `${displayPath(file)} is not a Vitest JSON report, nor Jest's. Make one with: vitest run --reporter=json --outputFile=report.json, or with: ${JEST_COMMAND}`,
    )
  }
  const observed = report.tallystick?.observed
  const problem = observed !== undefined && problemInObserved(observed)
  if (problem)
    throw new TallystickError(`${displayPath(file)}: ${problem}. Save it again with check --side and --save.`)
  if (runnerOfReport(report) === 'vitest') return report
  const tests = report.testResults.flatMap(({ assertionResults }) => assertionResults)
  if (tests.length > 0 && !tests.some(({ meta }) => meta?.tallystick)) {
    throw new TallystickError(
      `${displayPath(file)} is a Jest report that does not say which fixtures its tests used. Make it with: ${JEST_COMMAND}`,
    )
  }
  return { ...report, testResults: report.testResults.map(withOwnMessage) }
}

export function runnerOfReport(report: Report): 'vitest' | 'jest' {
  return report.numRuntimeErrorTestSuites === undefined ? 'vitest' : 'jest'
}

function withOwnMessage(file: TestFile): TestFile {
  const hasFailedTest = file.assertionResults.some(({ status }) => status === 'failed')
  return { ...file, message: fileErrorIn(stripVTControlCharacters(file.message ?? ''), hasFailedTest) }
}

const text = v.nullish(v.string())
const texts = v.nullish(v.array(v.string()))

const EVIDENCE = object({
  fixture: v.string(),
  ...v.entriesFromList(['route', 'operation', 'name', 'error', 'variedFrom'], text),
  ...v.entriesFromList(['filled', 'variants', 'otherValues', 'otherOptions'], texts),
  mock: v.optional(object({ baseUrl: v.string(), sample: v.array(v.string()) })),
})

const TEST = object({
  status: v.string(),
  failureMessages: texts,
  meta: v.nullish(object({ tallystick: v.nullish(v.array(EVIDENCE)) })),
})

const REPORT = object({
  tallystick: v.optional(object({ side: v.string(), failure: text })),
  testResults: v.array(object({ name: v.string(), message: text, assertionResults: v.array(TEST) })),
})

function isReport(value: unknown): value is Report {
  return v.is(REPORT, value)
}
