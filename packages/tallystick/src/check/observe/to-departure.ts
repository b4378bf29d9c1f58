import type { ResponseContract } from '../../contract/compile/compile-message.ts'
import { isSecret, secrecyOf } from '../../contract/credentials/is-credential.ts'
import { parseMediaType } from '../../contract/http/media-type.ts'
import { typeOf } from '../../contract/json.ts'
import type { Fault } from '../../contract/match/fault.ts'
import { preview } from '../../contract/match/preview.ts'
import type { Departure } from '../../runners/reports/observed.ts'
import { anyPath, describeType, listKeys } from './discreet.ts'

/** Such as `archived` or `IN_PROGRESS`. */
const WORD = /^(?:[a-z][a-z_-]{0,19}|[A-Z][A-Z_]{0,19})$/

/** A real reply's fault, in words that may be printed and saved. */
export function toDeparture(fault: Fault, { body }: ResponseContract): Departure {
  const [expected, actual] = contrast(fault)
  const kind = fault.kind === 'type' ? `type ${typeOf(fault.actual)}` : fault.kind
  return { path: anyPath(fault.at, body), kind, expected, actual, replies: 1 }
}

function contrast(fault: Fault): [expected: string, actual: string] {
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
      const isWord = typeof fault.actual === 'string' && WORD.test(fault.actual)
      return [
        `one of ${preview(fault.options)}`,
        isWord ? preview(fault.actual) : `${actual} that is none of them`,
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
