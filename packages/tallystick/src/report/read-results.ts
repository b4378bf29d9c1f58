import { TallystickError } from '../contract/errors.ts'
import { isObject, own } from '../contract/json.ts'
import { DEEPEST_NESTING } from '../contract/validate/snapshot.ts'
import { CHECK_CODES, HOLE_CODES } from '../diagnostics/catalogue.ts'
import type { MutantKind } from '../drift/mutant.ts'
import { displayPath } from '../files/display-path.ts'
import { parseJson } from '../files/read/parse-json.ts'
import { readText } from '../files/read/read-text.ts'
import { flag, is, list, oneOf, optional, record, type Shape, text } from '../files/read/shape.ts'
import { mergeDrift } from './merge-drift.ts'
import type { CheckResults, DriftResults, Results } from './results.ts'

/** The deepest valid fixture, inside `{ fixtures: [{ value: { … } }] }`. */
const DEEPEST_RESULT = DEEPEST_NESTING + 4

const REMAKE = 'Make it with `tallystick check --json` or `tallystick drift --json`.'

/** Reads saved `check --json` and `drift --json` documents, and merges the shards among them. */
export function readResults(files: readonly string[]): Results {
  const documents = files.map((file) => ({ name: displayPath(file), ...readResult(file) }))
  const [first, second] = documents.filter(({ check }) => check)
  if (first && second) {
    throw new TallystickError(
      `${first.name} and ${second.name} are both results of check, and a page shows one. To merge sharded tests, give the runner's reports to \`tallystick check --from\`.`,
    )
  }
  const parts = documents.flatMap(({ name, drift }) => (drift ? { name, drift } : []))
  return { check: first?.check, drift: mergeDrift(parts) }
}

function readResult(file: string): Results {
  const document = parseJson(readText(file), file, DEEPEST_RESULT)
  const refusal = (problem: string): Error => new TallystickError(`${displayPath(file)} ${problem}`)
  const has = (key: string): boolean => own(document, key) !== undefined

  const version = own(document, 'version')
  if (typeof version === 'number' && version !== 1) {
    throw refusal(`has version ${version}, and this release reads version 1. Use the release that made it.`)
  }
  if (has('testResults')) throw refusal("is a test runner's report. Give it to `tallystick check --from`.")
  if (!has('mutants') && !has('findings'))
    throw refusal(`has neither \`findings\` nor \`mutants\`. ${REMAKE}`)
  if (has('mutants') && has('findings')) throw refusal(`has both \`findings\` and \`mutants\`. ${REMAKE}`)
  if (version !== 1) throw refusal(`is not a valid result: \`version\` must be 1. ${REMAKE}`)

  const problem = (has('mutants') ? DRIFT_SHAPE : CHECK_SHAPE)(document, '')
  if (problem) throw refusal(`is not a valid result: ${problem}. ${REMAKE}`)
  return has('mutants') ? { drift: document as DriftResults } : { check: document as CheckResults }
}

const MOST_SHARDS = 100_000

const KINDS: Record<MutantKind, true> = {
  rename: true,
  retype: true,
  revalue: true,
  status: true,
  route: true,
}

const maybeText = optional(text)
const subject = {
  fixture: maybeText,
  file: maybeText,
  error: maybeText,
  route: maybeText,
  operation: maybeText,
  path: maybeText,
}
const sides = optional(list(record({ name: text, provides: flag, consumes: flag })))
const role = oneOf(['provider', 'consumer'])
const code = oneOf(CHECK_CODES)
const findings = list(record({ code, message: text, ...subject }))
const unstated = optional(list(record({ fixture: text, file: text, path: text, sides: list(text) })))
const removable = optional(list(record({ code: text })))

const shard: Shape = (value, path) => {
  const count = isObject(value) ? Number(value.count) : 0
  return record({ count: upTo(MOST_SHARDS), index: upTo(count) })(value, path)
}

const fixture = is('an object', isObject)

const CHECK_SHAPE: Shape = record({
  findings,
  warnings: optional(findings),
  baselined: optional(findings),
  removable,
  sides,
  rows: optional(
    list(
      record({
        ...subject,
        verified: flag,
        verifiedBy: optional(list(text)),
        servedTo: list(text),
        ignored: list(code),
      }),
    ),
  ),
})

const DRIFT_SHAPE: Shape = record({
  mutants: list(
    record({
      fixture: text,
      file: maybeText,
      kind: oneOf(Object.keys(KINDS)),
      path: text,
      caughtBy: list(text),
      caughtAs: optional(list(record({ side: text, role }))),
      ok: flag,
      holes: optional(list(oneOf(HOLE_CODES))),
      ignored: maybeText,
      baselined: optional(flag),
      unmeasured: optional(list(role)),
    }),
  ),
  sides,
  fixtures: optional(list(record({ fixture: text, file: text, value: fixture }))),
  unstated,
  baselinedUnstated: unstated,
  removable,
  unmeasured: optional(list(role)),
  shard: optional(shard),
  notes: optional(list(text)),
})

function upTo(most: number): Shape {
  const isInRange = (value: number): boolean => Number.isInteger(value) && value >= 1 && value <= most
  return is(`a whole number from 1 to ${most}`, (value) => typeof value === 'number' && isInRange(value))
}
