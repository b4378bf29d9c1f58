import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { CheckResult } from '../check/check-contract.ts'
import { hideHeaders } from '../contract/credentials/hide-in-failure.ts'
import { TallystickError } from '../contract/errors.ts'
import type { Fields } from '../contract/fixture.ts'
import { showRoute } from '../contract/identity.ts'
import { isArray, isObject, own } from '../contract/json.ts'
import { isHeaderRoot, parsePath } from '../contract/paths.ts'
import { explainCode, withTitle } from '../diagnostics/catalogue.ts'
import { type Diagnostic, isFailure, type Subject, withStatus } from '../diagnostics/diagnostic.ts'
import { isSameFile } from '../files/paths.ts'
import { assertWritable, writeText } from '../files/write-files.ts'

export interface TestCase {
  name: string
  /** Relative to the root. */
  file?: string | undefined
  diagnostics: readonly Diagnostic[]
}

/** The credentials to hide are the secret headers of `fixtures`, valid or not, and of `headers`. */
type WriteJunit = (
  cases: readonly TestCase[],
  fixtures: readonly { value: unknown }[],
  headers?: Fields,
) => void

const UNFINISHED: TestCase = {
  name: 'the run finishes',
  diagnostics: [{ code: 'failing', message: 'The run ended before it had a result. Its log says why.' }],
}

/**
 * Writes a failure to the `--junit` file at once, so that a run which ends early leaves neither a missing file nor an
 * earlier run's. `others` are the files that the command's other flags name.
 */
export function openJunit(
  suite: string,
  given: string | undefined,
  cwd: string,
  others: readonly (string | undefined)[] = [],
): WriteJunit | undefined {
  if (given === undefined) return undefined
  const file = resolve(cwd, given)
  if (others.some((other) => other !== undefined && isSameFile(resolve(cwd, other), file)))
    throw new TallystickError(
      `--junit would overwrite ${given}, which another flag names. Name another file, such as junit.xml.`,
    )
  assertWritable(file)

  const write: WriteJunit = (cases, fixtures, headers = {}) => {
    const hide = hideHeaders([headers, ...fixtures.flatMap(({ value }) => headersOf(value))])
    writeText(file, toJunit(suite, cases, hide))
  }
  // A pipe would get both documents.
  if (!existsSync(file) || statSync(file).isFile()) write([UNFINISHED], [])
  return write
}

/** A case for each row, and for each diagnostic that is in none. */
export function checkCases({ rows, diagnostics }: CheckResult): TestCase[] {
  const inRows = new Set(rows.flatMap((row) => row.diagnostics))
  return [
    ...rows.map(({ subject, diagnostics }) =>
      caseOf(subject, subject.error && `error ${subject.error}`, diagnostics),
    ),
    ...diagnostics
      .filter((each) => !inRows.has(each))
      .map((each) => ({
        name: `${each.code}: ${each.message.split('\n')[0]}`,
        file: each.location?.file ?? each.file,
        diagnostics: [each],
      })),
  ]
}

/** The case of a fixture, or of a `part` of it, such as an error or a variant. */
export function caseOf(
  subject: Subject,
  part: string | undefined,
  diagnostics: readonly Diagnostic[],
): TestCase {
  const { fixture, file, route } = subject
  const name = `${fixture}${route === undefined ? '' : ` (${showRoute(subject)})`}${part === undefined ? '' : `, ${part}`}`
  return { name, file, diagnostics }
}

function headersOf(fixture: unknown): Fields[] {
  const entriesOf = (object: unknown, key: string): [string, unknown][] => {
    const value = own(object, key)
    return isObject(value) ? Object.entries(value) : []
  }
  const messages = [fixture, ...entriesOf(fixture, 'errors').map(([, error]) => error)]
  const headers = messages.flatMap((message) => [
    ...entriesOf(message, 'headers'),
    ...entriesOf(message, 'resHeaders'),
    ...entriesOf(message, 'rules').flatMap(([path, rule]): [string, unknown][] => {
      const [root, name] = parsePath(path) ?? []
      return isHeaderRoot(root) ? [[String(name), own(rule, 'oneOf')]] : []
    }),
  ])
  return headers.map(([name, value]) => ({
    [name]: (isArray(value) ? value.flat() : [value]).filter((each) => typeof each === 'string'),
  }))
}

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu

/** One suite as JUnit XML. `hide` takes the credentials out of each text. */
export function toJunit(suite: string, cases: readonly TestCase[], hide: (text: string) => string): string {
  const xml = (text: string, special = /[&<>\r]/g): string =>
    hide(text)
      .replace(FORBIDDEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .replace(special, (char) => `&#${char.charCodeAt(0)};`)
  const attributes = (fields: Record<string, string | undefined>): string =>
    Object.entries(fields)
      .map(([key, value]) => (value === undefined ? '' : ` ${key}="${xml(value, /[&<>"\t\n\r]/g)}"`))
      .join('')

  const messages = (diagnostics: readonly Diagnostic[]): string =>
    xml(
      [
        ...diagnostics.map(({ message }) => message),
        ...new Set(diagnostics.map(({ code }) => explainCode(code))),
      ].join('\n\n'),
    )

  // Many readers show only a case's first failure, so all go in one.
  function outcome(each: TestCase): string[] {
    const failures = each.diagnostics.filter(isFailure)
    const [first] = failures
    if (!first) return whySkipped(each) ? [`<skipped${attributes({ message: whySkipped(each) })}/>`] : []
    const head = attributes({ type: first.code, message: hide(first.message).split('\n')[0] })
    return [`<failure${head}>${messages(failures)}</failure>`]
  }

  function linesOf(each: TestCase): string[] {
    const { name, file, diagnostics } = each
    const open = `<testcase${attributes({ name, classname: file ?? suite, file })}`
    const inner = outcome(each)
    const warnings = withStatus(diagnostics, 'warning')
    if (warnings.length > 0) inner.push(`<system-out>${messages(warnings)}</system-out>`)
    return inner.length > 0 ? [`${open}>`, ...inner.map((line) => `  ${line}`), '</testcase>'] : [`${open}/>`]
  }

  const unfailed = cases.filter(({ diagnostics }) => !diagnostics.some(isFailure))
  const skipped = unfailed.filter(whySkipped).length
  const totals = `${attributes({ name: suite })} tests="${cases.length}" failures="${cases.length - unfailed.length}" errors="0"`
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals} skipped="${skipped}">`,
    ...cases.flatMap(linesOf).map((line) => `    ${line}`),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n')
}

/** Why a case's findings do not fail it. Empty when none is ignored or in the baseline. */
function whySkipped({ diagnostics }: TestCase): string {
  const reasons = diagnostics.flatMap(({ code, status }) => {
    if (status === 'ignored') return `Ignored (${withTitle(code)})`
    return status === 'known' ? `In the baseline (${withTitle(code)})` : []
  })
  return [...new Set(reasons)].join('; ')
}
