import type { ResponseContract } from '../compile/compile-message.ts'
import type { ResponseMessage } from '../http/message.ts'
import { readHeaders, readResponse } from '../http/web.ts'
import { type Watch, watchStream } from './watch-stream.ts'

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
