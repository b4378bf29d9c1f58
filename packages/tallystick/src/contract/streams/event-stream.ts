import { toBytes, toText } from '../http/bytes.ts'
import { chunksOf } from './encode-stream.ts'
import type { StreamFormat } from './stream-format.ts'

export interface Streaming {
  format: StreamFormat
  /** It does not end after its last event. */
  isOpen?: boolean
}

/** A body that gives a chunk for each event. `pause` parts chunks that a socket would join. */
export function eventStream(
  body: string | Uint8Array,
  { format, isOpen }: Streaming,
  pause?: () => Promise<unknown>,
): ReadableStream<Uint8Array> {
  const chunks = chunksOf(format, toText(body))
  // A head is sent only with a chunk.
  if (isOpen && chunks.length === 0) chunks.push('')
  let isCancelled = false
  return new ReadableStream({
    async start(stream) {
      for (const [index, chunk] of chunks.entries()) {
        if (pause && index > 0) await pause()
        if (isCancelled) return
        stream.enqueue(toBytes(chunk))
      }
      if (!isOpen) stream.close()
    },
    cancel() {
      isCancelled = true
    },
  })
}
