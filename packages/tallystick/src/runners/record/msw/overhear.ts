import type { HeaderLines } from '../../../contract/http/message.ts'
import { BODY_LIMIT } from '../../../traffic/exchange.ts'
import { wholeEvents } from '../whole-events.ts'
import type { Peeked } from './peek-body.ts'

/**
 * Copies a stream as its client reads it, since reading a clone would pull it ahead. The client must be given the reply
 * that this returns. `body` is known once the stream is over, or else at `until`.
 */
export function overhear(
  original: Response,
  headers: HeaderLines,
  until: Promise<void>,
): { response: Response; body: Promise<Peeked> } {
  const source = original.body as ReadableStream<Uint8Array>
  const chunks: Uint8Array[] = []
  let size = 0
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  let finish: (isWhole: boolean) => void
  const finished = new Promise<boolean>((resolve) => {
    finish = resolve
  })

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    reader ??= source.getReader()
    const { done, value } = await reader.read()
    if (done) {
      finish(size <= BODY_LIMIT)
      return controller.close()
    }
    if (size <= BODY_LIMIT && ArrayBuffer.isView(value)) {
      chunks.push(Buffer.from(value))
      size += value.length
    }
    controller.enqueue(value)
  }

  function cancel(reason: unknown): Promise<void> {
    finish(false)
    return (reader ?? source).cancel(reason)
  }

  // The source's own class, which a DOM may have replaced as a global.
  const Stream = source.constructor as typeof ReadableStream
  const response = new Response(new Stream({ pull, cancel }, { highWaterMark: 0 }), original)
  // MSW keeps a reply's cookies under a key of its own.
  for (const key of Reflect.ownKeys(original).filter((each) => !Object.hasOwn(response, each)))
    Object.defineProperty(response, key, Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor)

  const body = Promise.race([finished, until]).then((isWhole): Peeked => {
    const bytes = Buffer.concat(chunks).subarray(0, BODY_LIMIT)
    return isWhole ? bytes : (wholeEvents(headers, bytes) ?? (size > BODY_LIMIT ? 'too-large' : 'unfinished'))
  })
  return { response, body }
}
