import * as v from 'valibot'
import { TallystickError } from '../contract/errors.ts'
import { DEEPEST_NESTING, own } from '../contract/json.ts'
import { CHECK_CODES, HOLE_CODES } from '../diagnostics/catalogue.ts'
import type { MutantKind } from '../drift/mutant.ts'
import { parseJson } from '../files/parse-json.ts'
import { displayPath } from '../files/paths.ts'
import { readText } from '../files/read-text.ts'
import { anyObject, firstProblem, object, type Schema } from '../files/schema.ts'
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
  // It has `findings` too, but does not say whether the scan was complete.
  if (has('routes') && has('findings')) throw refusal(`is a result of scan, which has no page. ${REMAKE}`)
  if (!has('mutants') && !has('findings'))
    throw refusal(`has neither \`findings\` nor \`mutants\`. ${REMAKE}`)
  if (has('mutants') && has('findings')) throw refusal(`has both \`findings\` and \`mutants\`. ${REMAKE}`)
  if (version !== 1) throw refusal(`is not a valid result: \`version\` must be 1. ${REMAKE}`)

  const problem = firstProblem(has('mutants') ? DRIFT_SCHEMA : CHECK_SCHEMA, document)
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

const text = v.string()
const flag = v.boolean()
const maybeText = v.optional(text)
const maybeTexts = v.optional(v.array(text))
const subject = {
  fixture: maybeText,
  file: maybeText,
  error: maybeText,
  route: maybeText,
  operation: maybeText,
  path: maybeText,
}
const sides = v.optional(v.array(object({ name: text, provides: flag, consumes: flag })))
const role = v.picklist(['provider', 'consumer'])
const code = v.picklist(CHECK_CODES)
const places = v.optional(v.array(object({ at: text, route: maybeText, test: maybeText })))
const cause = v.optional(object({ key: text, summary: text, places }))
const findings = v.array(object({ code, message: text, ...subject, cause, uncounted: maybeTexts }))
const unstated = v.optional(v.array(object({ fixture: text, file: text, path: text, sides: v.array(text) })))
const removable = v.optional(v.array(object({ code: text })))

const shard = v.lazy((value) =>
  object({ count: upTo(MOST_SHARDS), index: upTo(Number(own(value, 'count'))) }),
)

const CHECK_SCHEMA: Schema = object({
  findings,
  warnings: v.optional(findings),
  baselined: v.optional(findings),
  removable,
  schemas: v.optional(
    object({
      routes: v.number(),
      unchecked: v.array(object({ route: text, parts: maybeTexts })),
      validateOnly: v.array(text),
    }),
  ),
  sides,
  rows: v.optional(
    v.array(
      object({
        ...subject,
        verified: flag,
        verifiedBy: maybeTexts,
        servedTo: v.array(text),
        ignored: v.array(code),
      }),
    ),
  ),
})

const DRIFT_SCHEMA: Schema = object({
  mutants: v.array(
    object({
      fixture: text,
      file: maybeText,
      kind: v.picklist(Object.keys(KINDS)),
      path: text,
      caughtBy: v.array(text),
      caughtAs: v.optional(v.array(object({ side: text, role }))),
      ok: flag,
      holes: v.optional(v.array(v.picklist(HOLE_CODES))),
      ignored: maybeText,
      baselined: v.optional(flag),
      unmeasured: v.optional(v.array(role)),
    }),
  ),
  sides,
  fixtures: v.optional(v.array(object({ fixture: text, file: text, value: anyObject }))),
  unstated,
  partlyWatched: v.optional(v.array(object({ side: text, test: text }))),
  baselinedUnstated: unstated,
  removable,
  unmeasured: v.optional(v.array(role)),
  unselected: v.optional(v.number()),
  shard: v.optional(shard),
  notes: maybeTexts,
})

function upTo(most: number): Schema {
  const isInRange = (value: number): boolean => Number.isInteger(value) && value >= 1 && value <= most
  return v.custom(
    (value) => typeof value === 'number' && isInRange(value),
    `must be a whole number from 1 to ${most}`,
  )
}
