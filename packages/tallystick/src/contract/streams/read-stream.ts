import type { ResponseContract } from '../compile/compile-message.ts'
import type { Expectation } from '../compile/expectation.ts'
import type { Message, ResponseMessage, Stop } from '../http/message.ts'
import { readHeaders, readResponse } from '../http/web.ts'
import { type Strictness, trial } from '../match/fault.ts'
import { lengthRange } from '../match/match-array.ts'
import { compareResponse } from '../match/match-message.ts'
import { matchValue } from '../match/match-value.ts'
import { pairItems } from '../match/pair-items.ts'
import { find, segmentCovers } from '../paths.ts'
import type { Variant } from '../variants/variant.ts'
import { shows } from '../variants/variants-met.ts'
import { eventDecoder, expectedAt, splitEvents } from './decode.ts'
import { writeEvent } from './encode.ts'
import { MOST_BYTES, MOST_EVENTS, type StreamFormat, streamFormat, UnreadableEvent } from './format.ts'

/** Reads a stream up to the event that settles the verdict, wherever its chunks are cut. */
export interface Watch {
  /** Whether there is no need to read on. */
  readonly isOver: boolean
  push(bytes: Uint8Array): void
  /** What was read. Without a `timeout`, a stream that is not over has ended. */
  finish(timeout?: number): Pick<Message, 'body' | 'stop'>
}

const HEAD_ONLY: Watch = { isOver: true, push() {}, finish: () => ({ body: '', stop: { why: 'settled' } }) }

/** Nothing, for a reply that is to be read to its end. */
export function watchStream(
  contract: ResponseContract,
  head: Omit<ResponseMessage, 'body'>,
  variant?: Variant,
): Watch | undefined {
  const format = streamFormat(head.headers)
  if (format === undefined) return undefined
  const { body: list, absent, stream } = contract
  if (list === undefined) return absent.some(([root]) => root === 'res') ? undefined : HEAD_ONLY
  // Text and bytes are read whole, and no stream is JSON.
  if (stream === undefined) return contract.kind === 'json' ? HEAD_ONLY : undefined
  const isHeadRight = compareResponse({ ...contract, body: undefined }, { ...head, body: '' }).ok
  return isHeadRight ? watchEvents(stream, list, settler(list, contract, variant), variant) : HEAD_ONLY
}

type Settles = (event: unknown, index: number) => boolean

/** Asked only of an event: a list that may be empty still waits for one, or nothing would ever be checked. */
function settler(list: Expectation, { absent }: ResponseContract, variant: Variant | undefined): Settles {
  const judge = judgeEvents(list, variant?.part === 'req' ? 'any-value' : 'exact')
  const { max } = lengthRange(list, 'exact')
  let hasVariant = false
  return (event, index) => {
    const isForbidden = absent.some(
      ([root, item, ...steps]) =>
        root === 'res' && segmentCovers(item, index) && find(event, steps).length > 0,
    )
    const standing = judge(event, index)
    hasVariant ||= variant === undefined || decidesVariant(variant, event, index)
    return (
      isForbidden || standing === 'failed' || (standing === 'matched' && (hasVariant || index + 1 >= max))
    )
  }
}

/** A variant of any item may show in any event, so reading goes on until one has it. */
function decidesVariant(variant: Variant, event: unknown, index: number): boolean {
  const [root, item] = variant.steps
  if (root !== 'res' || item === undefined) return true
  if (typeof item === 'number') return index >= item
  const except = variant.except.filter((path) => segmentCovers(path[1], index)).map((path) => path.with(1, 0))
  return shows({ res: [event] }, { ...variant, except })
}

function watchEvents(format: StreamFormat, list: Expectation, settles: Settles, variant?: Variant): Watch {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })
  const split = splitEvents(format)
  const decode = eventDecoder(list, variant?.part !== 'req')
  const kept: string[] = []
  let room = MOST_BYTES
  let stop: Stop | undefined

  function read(text: string, isLast: boolean): Stop | undefined {
    try {
      for (const raw of split(text, isLast)) {
        const event = decode(raw, kept.length)
        if (settles(event, kept.push(writeEvent(raw)) - 1)) return { why: 'settled' }
        if (kept.length === MOST_EVENTS) return { why: 'limit' }
      }
      return room < 0 ? { why: 'limit' } : undefined
    } catch (error) {
      if (error instanceof UnreadableEvent) return { why: 'settled', problem: error.message }
      throw error
    }
  }

  function end(): Stop | undefined {
    const last = read(utf8.decode(), true)
    if (last !== undefined || format !== 'sse') return last
    try {
      return [...split('\n\n', true)].length > 0 ? { why: 'unfinished' } : undefined
    } catch {
      return { why: 'unfinished' }
    }
  }

  return {
    get isOver() {
      return stop !== undefined
    },
    push(bytes) {
      if (stop !== undefined) return
      const text = utf8.decode(bytes.subarray(0, room), { stream: true })
      room -= bytes.length
      stop = read(text, false)
    },
    finish(timeout) {
      stop ??= timeout === undefined ? end() : { why: { timeout } }
      return { body: kept.join(''), stop }
    },
  }
}

/** Whether the events so far match, can never match, or may yet. */
type Standing = 'matched' | 'failed' | 'open'

/** Takes one event after another. None costs more for the many that came before it. */
export type Judge = (event: unknown, index: number) => Standing

export function judgeEvents(list: Expectation, strictness: Strictness): Judge {
  const { min, max } = lengthRange(list, 'exact')
  const { items = [], rule, anyItem } = list
  const fits = (expectation: Expectation | undefined, value: unknown): boolean => {
    const comparison = trial({ strictness, allowsExtraKeys: true })
    if (expectation) matchValue(expectation, value, ['res'], comparison)
    return expectation !== undefined && comparison.faults.length === 0
  }
  const standing = (isSound: boolean, isWhole: boolean, count: number): Standing => {
    if (isSound && isWhole && count >= min && count <= max) return 'matched'
    return isSound && count < max ? 'open' : 'failed'
  }

  if (strictness !== 'exact') return (event, index) => standing(fits(list, [event]), true, index + 1)
  if (anyItem || !(rule.contains || rule.unordered))
    return (event, index) => standing(fits(expectedAt(list, index), event), true, index + 1)

  // An item with as many candidates as there are items is sure of a partner, so later ones need not be kept.
  const wanted = items.map((item) => ({ item, room: items.length }))
  const candidates: unknown[] = []
  let paired = 0
  return (event, index) => {
    const takers = wanted.filter(({ item, room }) => room > 0 && fits(item, event))
    for (const taker of takers) taker.room--
    if (takers.length > 0) {
      candidates.push(event)
      const partners = pairItems(items, candidates, (item, i) => fits(item, candidates[i]))
      paired = partners.filter((partner) => partner !== undefined).length
    }
    return standing(rule.contains === true || paired > index, paired === items.length, index + 1)
  }
}

// Taken now, so that a test's fake timers cannot stop the clock.
const { setTimeout, clearTimeout } = globalThis
const { now } = Date

/** `readResponse`, but of a stream only as much as settles the verdict. */
export async function readEnough(
  response: Response,
  contract: ResponseContract,
  timeout: number,
): Promise<ResponseMessage> {
  const head = { status: response.status, headers: readHeaders(response) }
  const watch = watchStream(contract, head)
  if (watch === undefined) return readResponse(response)
  const isLate = response.body !== null && (await feed(watch, response.body, timeout))
  return { ...head, ...watch.finish(isLate ? timeout : undefined) }
}

/** Resolves to whether the time ran out. */
async function feed(watch: Watch, body: ReadableStream<Uint8Array>, timeout: number): Promise<boolean> {
  const reader = body.getReader()
  // Not awaited: the cancelling of a clone settles only once the original is cancelled too.
  const hangUp = (): void => void reader.cancel().catch(() => {})
  const deadline = now() + timeout
  let isLate = false
  const timer = setTimeout(() => {
    isLate = true
    hangUp()
  }, timeout)
  try {
    while (!watch.isOver && !isLate) {
      const { done, value } = await reader.read()
      if (done) break
      watch.push(value)
      // A source that is always ready lets no timer run.
      isLate ||= now() > deadline
    }
    return isLate
  } finally {
    clearTimeout(timer)
    hangUp()
  }
}
