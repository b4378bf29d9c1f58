import { toBytes, toText } from '../http/bytes.ts'
import { chunksOf } from './encode-stream.ts'
import type { StreamFormat } from './stream-format.ts'

/** A body that gives a chunk for each event, and then ends unless it is to stay open. */
export function eventStream(
  format: StreamFormat,
  body: string | Uint8Array,
  isOpen = false,
): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(stream) {
      for (const chunk of chunksOf(format, toText(body))) stream.enqueue(toBytes(chunk))
      if (!isOpen) stream.close()
    },
  })
}
