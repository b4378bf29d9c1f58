import type { MessageContract } from '../compile/compile-message.ts'
import { matchOperation } from '../graphql/match-operation.ts'
import { decodeBody, defaultType, readBody } from '../http/body.ts'
import { toText } from '../http/bytes.ts'
import { bodyKind, parseMediaType } from '../http/media-type.ts'
import { headerText, type Message } from '../http/message.ts'
import { isObject, jsonEqual } from '../json.ts'
import { isHeaderRoot } from '../paths/path.ts'
import { matchStream } from '../streams/match-stream.ts'
import type { Cause, Comparison } from './fault.ts'
import { matchValue } from './match-value.ts'

/** Returns the decoded body, where it had to be read. */
export function matchBody(contract: MessageContract, message: Message, comparison: Comparison): unknown {
  const { body: expectation, kind, side } = contract
  const at = [side === 'request' ? 'req' : 'res']
  if (expectation === undefined) return contract.absent.length > 0 ? readBody(message) : undefined

  const { example } = expectation
  const fail = (cause: Cause, actual: unknown): undefined =>
    void comparison.faults.push({ ...cause, at, expected: example, actual })
  if (example === '')
    return message.body.length === 0 ? undefined : fail({ kind: 'not-empty' }, readBody(message))

  const isBytes = (kind === 'text' || kind === 'other') && isObject(example)
  if (message.body.length === 0 && !contract.stream && !message.stop) {
    if (expectation.rule.optional || (isBytes && jsonEqual(example, { base64: '' }))) return undefined
    if (kind !== 'form') return fail({ kind: 'empty' }, '')
    matchValue(expectation, {}, at, comparison)
    return undefined
  }

  const type = headerText(message.headers, 'content-type')
  if (!acceptsType(contract, type)) {
    const stated = contract.headers.keys?.get('content-type')?.example
    comparison.faults.push({
      kind: 'content-type',
      body: toText(message.body.slice(0, 400)),
      at: [side === 'request' ? 'headers' : 'resHeaders', 'content-type'],
      expected: stated ?? parseMediaType(defaultType(example)).essence,
      actual: type,
    })
    return undefined
  }
  // The stated type was not the one sent, so faults in the body would be noise.
  if (comparison.faults.some(({ at: [root, name] }) => isHeaderRoot(root) && name === 'content-type'))
    return undefined

  if (contract.stream) return matchStream(contract.stream, expectation, message, comparison)

  let actual: unknown
  try {
    actual = decodeBody(message, isBytes ? 'bytes' : 'text')
  } catch (error) {
    return fail({ kind: 'malformed', reason: (error as Error).message }, toText(message.body))
  }
  if (contract.graphql) actual = matchOperation(contract.graphql, expectation, actual, comparison)
  matchValue(expectation, actual, at, comparison)
  return actual
}

/**
 * A stated type is compared with the other headers. An unstated one is strict for a request, since servers
 * drop a body that their parser does not claim, and lets a reply be any kind of JSON or of text.
 */
function acceptsType({ side, kind, headers }: MessageContract, type: string | undefined): boolean {
  if (type === undefined) return side === 'response' && kind === 'text'
  const media = parseMediaType(type)
  const sent = bodyKind(media)
  if (headers.keys?.has('content-type'))
    return sent === kind || [sent, kind].every((k) => k === 'text' || k === 'other')
  if (side === 'response') return sent === kind
  return media.essence === (kind === 'json' ? 'application/json' : 'text/plain')
}
