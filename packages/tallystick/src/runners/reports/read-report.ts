import { TallystickError } from '../../contract/errors.ts'
import { isObject } from '../../contract/json.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { displayPath } from '../../files/display-path.ts'
import { parseJson } from '../../files/read/parse-json.ts'
import { readText } from '../../files/read/read-text.ts'

/** The parts of Vitest's stock JSON report that are read. */
export interface Report {
  success?: boolean
  testResults: TestFile[]
}

export interface TestFile {
  /** The absolute path, on the machine that ran it. */
  name: string
  status?: string
  message?: string | null
  assertionResults: TestResult[]
}

interface TestResult {
  status: string
  fullName?: string
  failureMessages?: string[] | null
  meta?: { tallystick?: Evidence[] } | null
}

export function readReport(file: string): Report {
  const report = parseJson(readText(file), file)
  if (isReport(report)) return report
  throw new TallystickError(
    `${displayPath(file)} is not a Vitest JSON report. Make one with: vitest run --reporter=json --outputFile=report.json`,
  )
}

const isString = (value: unknown): boolean => typeof value === 'string'
const isListOf = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(isItem)

function isReport(value: unknown): value is Report {
  return isObject(value) && isListOf(value.testResults, isTestFile)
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
  return isObject(evidence) && isString(evidence.fixture) && isListOf(evidence.filled ?? [], isString)
}
