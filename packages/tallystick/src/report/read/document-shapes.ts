import { isObject } from '../../contract/json.ts'
import { HOLES } from '../../drift/drift-result.ts'
import type { MutantKind } from '../../drift/mutant.ts'
import { flag, is, list, oneOf, optional, record, type Shape, text } from '../../files/read/shape.ts'
import { FINDING_CODES } from '../../workspace/config/finding-codes.ts'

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
const code = oneOf(FINDING_CODES)
const findings = list(record({ code, message: text, ...subject }))
const unstated = optional(list(record({ fixture: text, file: text, path: text, sides: list(text) })))
const removable = optional(list(record({ code: text })))

const shard: Shape = (value, path) => {
  const count = isObject(value) ? Number(value.count) : 0
  return record({ count: upTo(MOST_SHARDS), index: upTo(count) })(value, path)
}

const fixture = is('an object', isObject)

export const CHECK_SHAPE: Shape = record({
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
      holes: optional(list(oneOf(HOLES))),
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
