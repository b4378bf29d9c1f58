import { stripVTControlCharacters } from 'node:util'
import { TallystickError } from '../../contract/errors.ts'
import { isObject } from '../../contract/json.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { parseJson } from '../../files/parse-json.ts'
import { displayPath } from '../../files/paths.ts'
import { readText } from '../../files/read-text.ts'
import { OBSERVED_SHAPE, type Observed } from './observed.ts'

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
  const problem = observed !== undefined && OBSERVED_SHAPE(observed, 'tallystick.observed')
  if (problem)
    throw new TallystickError(`${displayPath(file)}: ${problem}. Save it again with check --side and --save.`)
  if (runnerOfReport(report) === 'vitest') return report
  const tests = report.testResults.flatMap(({ assertionResults }) => assertionResults)
  if (tests.length > 0 && !tests.some(({ meta }) => meta?.tallystick)) {
    throw new TallystickError(
      `${displayPath(file)} is a Jest report that has no place for evidence. Make it with: ${JEST_COMMAND}`,
    )
  }
  return { ...report, testResults: report.testResults.map(withOwnMessage) }
}

export function runnerOfReport(report: Report): 'vitest' | 'jest' {
  return report.numRuntimeErrorTestSuites === undefined ? 'vitest' : 'jest'
}

/** Jest's `message` begins by repeating the failures of the file's tests. */
function withOwnMessage(file: TestFile): TestFile {
  const text = stripVTControlCharacters(file.message ?? '')
  const [, ...own] = text.split(/^ *● Test suite failed to run\n+/m)
  const isExplained = own.length > 0 || file.assertionResults.some(({ status }) => status === 'failed')
  return { ...file, message: (isExplained ? own.join('') : text).replace(/^ {4}/gm, '').trim() }
}

const isString = (value: unknown): boolean => typeof value === 'string'
const isListOf = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(isItem)

function isReport(value: unknown): value is Report {
  if (!isObject(value) || !isListOf(value.testResults, isTestFile)) return false
  const saved = value.tallystick
  return saved === undefined || (isObject(saved) && isString(saved.side) && isString(saved.failure ?? ''))
}

function isTestFile(file: unknown): boolean {
  return (
    isObject(file) &&
    isString(file.name) &&
    isString(file.message ?? '') &&
    isListOf(file.assertionResults, isTest)
  )
}

function isTest(test: unknown): boolean {
  if (!isObject(test) || !isString(test.status) || !isListOf(test.failureMessages ?? [], isString))
    return false
  const meta = test.meta ?? {}
  return isObject(meta) && isListOf(meta.tallystick ?? [], isEvidence)
}

function isEvidence(evidence: unknown): boolean {
  if (!isObject(evidence)) return false
  const { fixture, route, name, error, variedFrom, filled, variants, otherValues, otherOptions, mock } =
    evidence
  return (
    isString(fixture) &&
    [route, evidence.operation, name, error, variedFrom].every((text) => isString(text ?? '')) &&
    [filled, variants, otherValues, otherOptions].every((list) => isListOf(list ?? [], isString)) &&
    (mock === undefined || (isObject(mock) && isString(mock.baseUrl) && isListOf(mock.sample, isString)))
  )
}
