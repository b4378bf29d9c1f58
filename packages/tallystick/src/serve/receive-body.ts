import type { IncomingMessage } from 'node:http'
import { messageOf } from '../contract/wording/message-of.ts'
import { decompress } from '../provider/transport/decompress.ts'
import { type Outcome, turnAway } from './outcome.ts'

const MOST_BYTES = 10 * 1024 * 1024
const TOO_LARGE = 'The request body is over 10 MB'

/** The decompressed body, or the answer to one that cannot be had. Rejects if the client goes away. */
export async function receiveBody(request: IncomingMessage): Promise<Uint8Array | Outcome> {
  const bytes = Number(request.headers['content-length']) > MOST_BYTES ? undefined : await collect(request)
  if (bytes === undefined) return turnAway(413, `${TOO_LARGE}.`)
  const coding = request.headers['content-encoding']
  try {
    return decompress(bytes, coding, { maxOutputLength: MOST_BYTES })
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
      ? turnAway(413, `${TOO_LARGE} once decompressed.`)
      : turnAway(400, `The body says that it is ${coding}, but does not decompress (${messageOf(error)}).`)
  }
}

// What is over the limit is read and dropped: a client that is cut off while it sends never sees the 413.
function collect(request: IncomingMessage): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    request.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= MOST_BYTES) return void chunks.push(chunk)
      chunks.length = 0
      resolve(undefined)
    })
    request.on('end', () => resolve(Buffer.concat(chunks)))
    request.on('error', reject)
  })
}
