import type { ResponseContract } from '../compile/compile-message.ts'
import type { Message, ResponseMessage, Stop } from '../http/message.ts'
import { compareResponse } from '../match/match-message.ts'
import type { Variant } from '../variants/variant.ts'
import { eventDecoder, splitEvents } from './decode.ts'
import { writeEvent } from './encode.ts'
import { MOST_BYTES, MOST_EVENTS, streamFormat, UnreadableEvent } from './format.ts'
import { judgeStream } from './judge-stream.ts'

/** Once its events match, a stream that has not ended within these limits is taken to stay open. */
const TO_END = { silenceMs: 250, totalMs: 1000, characters: 64_000_000 }

// Taken now, and from Node itself where there is one, so that a test's fake timers cannot stop the clock.
const { setTimeout, clearTimeout } = globalThis.process?.getBuiltinModule?.('node:timers') ?? globalThis
const { now } = Date

/** Gives a body's next bytes, or nothing at its end. Rejects if the body breaks off. */
type NextChunk = () => Promise<Uint8Array | undefined>

/** `startedAt` is when the `timeout` began to run. The caller hangs up afterwards. */
export type ReadStream = (
  next: NextChunk,
  timeout: number,
  startedAt?: number,
) => Promise<Pick<Message, 'body' | 'stop'>>

const readNothing: ReadStream = async () => ({ body: '', stop: { why: 'settled' } })

/**
 * How to read a response that may never end. A stream that ends comes back whole. Of one that stays open come the events up
 * to the one that decides the result. Returns nothing for a response that is simply to be read to its end.
 */
export function streamReader(
  contract: ResponseContract,
  head: Omit<ResponseMessage, 'body'>,
  variant?: Variant,
): ReadStream | undefined {
  if (streamFormat(head.headers) === undefined) return undefined
  const { body: list, absent, stream } = contract
  const isSearched = contract.forbidsErrors || absent.some(([root]) => root === 'res')
  if (list === undefined) return isSearched ? undefined : readNothing
  // Text and bytes are read whole, and no stream is JSON.
  if (stream === undefined) return contract.kind === 'json' ? readNothing : undefined
  if (!compareResponse({ ...contract, body: undefined }, { ...head, body: '' }).ok) return readNothing

  return async (next, timeout, startedAt = now()) => {
    const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })
    const split = splitEvents(stream)
    const decode = eventDecoder(list, variant?.part !== 'req')
    const judge = judgeStream(list, absent, variant)
    /** Each as it travels, up to the one that decides the result. */
    const events: string[] = []
    let text = ''
    let stop: Stop | undefined
    let isMatch = false

    /** Looks for that event in some more text. It comes out the same wherever the text is cut. */
    function search(more: string): Stop | undefined {
      try {
        for (const raw of split(more.slice(0, MOST_BYTES - text.length), false)) {
          const progress = judge(decode(raw, events.length), events.length)
          events.push(writeEvent(raw))
          isMatch = progress === 'matched'
          if (progress !== 'open') return { why: 'settled' }
          if (events.length === MOST_EVENTS) return { why: 'limit' }
        }
        return text.length + more.length > MOST_BYTES ? { why: 'limit' } : undefined
      } catch (error) {
        if (error instanceof UnreadableEvent) return { why: 'settled', problem: error.message }
        throw error
      }
    }

    const deadline = startedAt + timeout
    let hasEnded = await readUntil(next, deadline, Infinity, (chunk) => {
      const more = utf8.decode(chunk, { stream: true })
      stop = search(more)
      text += more
      return stop !== undefined
    })
    if (isMatch) {
      const isTooLong = (chunk: Uint8Array): boolean => {
        text += utf8.decode(chunk, { stream: true })
        return text.length > TO_END.characters
      }
      const latest = Math.min(deadline, now() + TO_END.totalMs)
      // A stream that breaks off has not ended, and the events before the break were enough.
      hasEnded = await readUntil(next, latest, TO_END.silenceMs, isTooLong).catch(() => false)
    }
    if (hasEnded) return { body: text + utf8.decode() }
    return { body: events.join(''), stop: stop ?? { why: { timeout } } }
  }
}

/** Resolves to true if the body ends before `isEnough`, the `deadline` or a silence of `silenceMs`. */
async function readUntil(
  next: NextChunk,
  deadline: number,
  silenceMs: number,
  isEnough: (chunk: Uint8Array) => boolean,
): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    // The clock is read too, since a source that is always ready lets no timer run.
    while (now() < deadline) {
      const chunk = await new Promise<Uint8Array | undefined | 'late'>((resolve, reject) => {
        clearTimeout(timer)
        // After a busy stretch, timers run before the bytes that are waiting are read. So it waits one more turn.
        const giveUp = (): void => {
          timer = setTimeout(resolve, 1, 'late')
        }
        timer = setTimeout(giveUp, Math.min(deadline - now(), silenceMs))
        next().then(resolve, reject)
      })
      if (chunk === undefined) return true
      if (chunk === 'late' || isEnough(chunk)) break
    }
    return false
  } finally {
    clearTimeout(timer)
  }
}
