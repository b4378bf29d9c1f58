// Puts what the comparison found into words that may be printed and saved. Any recorded value may be a credential, and so
// may a key that is data, so these mention only types and names.

import type { ResponseContract } from '../../contract/compile/compile-message.ts'
import { isSecret, secrecyOf } from '../../contract/credentials/is-credential.ts'
import { parseMediaType } from '../../contract/http/media-type.ts'
import { typeOf } from '../../contract/json.ts'
import type { Fault } from '../../contract/match/fault.ts'
import { findRenames, hasSimilarName } from '../../contract/match/find-renames.ts'
import { describeType, preview } from '../../contract/match/preview.ts'
import type { Path } from '../../contract/paths.ts'
import { listNames } from '../../contract/wording.ts'
import type { Departure } from '../../runners/reports/observed.ts'
import { anyPath, isName } from '../../traffic/any-path.ts'
import type { Difference } from '../../traffic/difference.ts'

const MOST_KEYS = 8

/** How a real response differs from its fixture. */
export function departureOfFault(fault: Fault, { body }: ResponseContract): Departure {
  const [expected, actual] = contrastOfFault(fault)
  const kind = fault.kind === 'type' ? `type ${typeOf(fault.actual)}` : fault.kind
  const path = anyPath(fault.at, fault.at[0] === 'res' ? body : undefined)
  return { path, kind, expected, actual, replies: 1, ...renameIn(fault) }
}

function renameIn(fault: Fault): Pick<Departure, 'renamed'> {
  if (fault.kind !== 'missing' || fault.at[0] !== 'res') return {}
  const { at, parent, known, expected } = fault
  const extraKeys = Object.keys(parent).filter((key) => !known.keys?.has(key))
  const rename = findRenames(parent, extraKeys, new Map([[String(at.at(-1)), expected]])).find(hasSimilarName)
  return renamed(rename?.expectedKey, rename?.key)
}

export function renamed(from: unknown, to = ''): Pick<Departure, 'renamed'> {
  return typeof from === 'string' && isName(from) && isName(to) ? { renamed: { from, to } } : {}
}

function contrastOfFault(fault: Fault): [expected: string, actual: string] {
  const [expected, actual] = [describeType(fault.expected), describeType(fault.actual)]
  const isHidden =
    isSecret(fault.at) ||
    fault.at.some((step) => typeof step === 'string' && ['all', 'text'].includes(secrecyOf(step)))
  switch (fault.kind) {
    case 'missing': {
      const others =
        fault.at[0] === 'res' &&
        listKeys(Object.keys(fault.parent).filter((key) => !fault.known.keys?.has(key)))
      return [expected, others ? `no such key, but ${others}` : 'no such key']
    }
    case 'one-of': {
      if (isHidden) return ['one of its options', 'another value']
      return [
        `one of ${preview(fault.options)}`,
        isWord(fault.actual) ? preview(fault.actual) : `${actual} that is none of them`,
      ]
    }
    case 'pattern':
      return [
        isHidden ? 'text that fits its pattern' : `text that fits /${fault.pattern}/`,
        `${actual} that does not`,
      ]
    case 'format':
      return [`the format ${fault.format}`, `${actual} in another form`]
    case 'content-type':
      return [
        String(fault.expected),
        fault.actual === undefined ? 'none' : parseMediaType(String(fault.actual)).essence,
      ]
    case 'empty':
      return [expected, 'an empty body']
    case 'not-empty':
      return ['an empty body', actual]
    case 'malformed':
      return [expected, 'a body that cannot be parsed']
    case 'type':
    case 'forbidden':
      return [expected, actual]
    default:
      return ['as it is stated', 'something else']
  }
}

/** What a mock's response or request has, beside what its fixture does. */
export function contrastOfDifference(
  difference: Difference,
): Pick<Departure, 'kind' | 'expected' | 'actual' | 'renamed'> {
  const { kind, path, mock, real, realKey = '', wrapper } = difference
  const actual = describeType(mock)
  switch (kind) {
    case 'status':
      return { kind: `status ${mock}`, expected: (real as number[]).join(' or '), actual: String(mock) }
    case 'event':
      return { kind, expected: JSON.stringify(real), actual: JSON.stringify(mock) }
    case 'renamed': {
      const expected = `no such key, but ${listKeys([realKey]) || 'another'}`
      return { kind, expected, actual, ...(!wrapper && renamed(path.at(-1), realKey)) }
    }
    case 'retyped':
      return { kind: `type ${typeOf(mock)}`, expected: describeType(real), actual }
    case 'value':
      return { kind, expected: 'one of its options', actual: `${actual} that is none of them` }
    case 'extra':
      return { kind, expected: 'no such key', actual }
    case 'uncompared':
      return { kind, expected: real === null ? 'null' : 'an empty list', actual }
  }
}

export function errorField(path: Path, value: unknown): string {
  return `${anyPath(path)} ${describeType(value)}`
}

function listKeys(keys: readonly string[]): string {
  return listNames(keys.filter(isName), MOST_KEYS)
}

/** Whether a value is a plain word, such as `archived` or `IN_PROGRESS`. */
export function isWord(value: unknown): value is string {
  return typeof value === 'string' && /^(?:[a-z][a-z_-]{0,19}|[A-Z][A-Z_]{0,19})$/.test(value)
}
