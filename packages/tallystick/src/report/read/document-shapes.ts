import { isObject } from '../../contract/json.ts'
import type { Hole } from '../../drift/drift-result.ts'
import type { MutantKind } from '../../drift/mutant.ts'
import { FINDING_CODES } from '../../workspace/config/finding-codes.ts'
import { flag, is, list, oneOf, optional, record, type Shape, text } from './shape.ts'

const MOST_SHARDS = 100_000

const KINDS: Record<MutantKind, true> = {
  rename: true,
  retype: true,
  revalue: true,
  status: true,
  route: true,
}
const HOLES: Record<Hole, true> = {
  'api-ignores': true,
  'api-unchecked': true,
  'client-unused': true,
  'client-echo': true,
  'client-passthrough': true,
  'client-untested': true,
}

const maybeText = optional(text)
const subject = { fixture: maybeText, file: maybeText, error: maybeText, route: maybeText, path: maybeText }
const sides = optional(list(record({ name: text, provides: flag, consumes: flag })))
const role = oneOf(['provider', 'consumer'])
const code = oneOf(FINDING_CODES)
const findings = list(record({ code, message: text, ...subject }))

const shard: Shape = (value, path) => {
  const count = isObject(value) ? Number(value.count) : 0
  return record({ count: upTo(MOST_SHARDS), index: upTo(count) })(value, path)
}

const fixture = is('an object', isObject)

export const CHECK_SHAPE: Shape = record({
  findings,
  warnings: optional(findings),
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

export const DRIFT_SHAPE: Shape = record({
  mutants: list(
    record({
      fixture: text,
      file: maybeText,
      kind: oneOf(Object.keys(KINDS)),
      path: text,
      caughtBy: list(text),
      caughtAs: optional(list(record({ side: text, role }))),
      ok: flag,
      holes: optional(list(oneOf(Object.keys(HOLES)))),
      ignored: maybeText,
    }),
  ),
  sides,
  fixtures: optional(list(record({ fixture: text, file: text, value: fixture }))),
  unstated: optional(list(record({ fixture: text, file: text, path: text, sides: list(text) }))),
  unmeasured: optional(list(role)),
  shard: optional(shard),
  notes: optional(list(text)),
})

function upTo(most: number): Shape {
  const isInRange = (value: number): boolean => Number.isInteger(value) && value >= 1 && value <= most
  return is(`a whole number from 1 to ${most}`, (value) => typeof value === 'number' && isInRange(value))
}
