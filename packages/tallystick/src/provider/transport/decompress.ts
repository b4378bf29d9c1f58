import type { IncomingMessage } from 'node:http'
import { PassThrough, Readable } from 'node:stream'
import zlib from 'node:zlib'

const LENIENT = { finishFlush: zlib.constants.Z_SYNC_FLUSH }

const DECODERS = {
  zlib: { whole: zlib.unzipSync, streaming: () => zlib.createUnzip(LENIENT) },
  raw: { whole: zlib.inflateRawSync, streaming: () => zlib.createInflateRaw(LENIENT) },
  brotli: {
    whole: zlib.brotliDecompressSync,
    streaming: () => zlib.createBrotliDecompress({ finishFlush: zlib.constants.BROTLI_OPERATION_FLUSH }),
  },
}

/** Undoes a `content-encoding`. Throws if the bytes do not fit it, or grow beyond `maxOutputLength`. */
export function decompress(
  body: Uint8Array,
  codings: readonly string[],
  options: zlib.ZlibOptions = {},
): Uint8Array {
  return codings.reduceRight(
    (bytes, coding) =>
      bytes.length === 0 ? bytes : DECODERS[decoderFor(coding, bytes)].whole(bytes, options),
    body,
  )
}

/** A response's decompressed bytes as they come, until it ends or breaks off. */
export function decompressStream(
  response: IncomingMessage,
  codings: readonly string[],
): AsyncIterator<Uint8Array> {
  // A response that breaks off throws away what it holds, and the events before the break still count.
  const arrived = response.pipe(new PassThrough())
  response.on('close', () => arrived.end())
  return codings.reduceRight<AsyncIterator<Uint8Array>>(decompressChunks, arrived[Symbol.asyncIterator]())
}

async function* decompressChunks(
  chunks: AsyncIterator<Uint8Array>,
  coding: string,
): AsyncIterator<Uint8Array> {
  const first = await chunks.next()
  if (first.done) return
  const decoder = DECODERS[decoderFor(coding, first.value)].streaming()
  decoder.write(first.value)
  const rest = Readable.from({ [Symbol.asyncIterator]: () => chunks })
  yield* rest.on('error', (error) => decoder.destroy(error)).pipe(decoder)
}

function decoderFor(coding: string, [firstByte = 0]: Uint8Array): keyof typeof DECODERS {
  // Some servers send `deflate` without its zlib wrapper.
  if (coding === 'deflate' && (firstByte & 0x0f) !== 8) return 'raw'
  if (['gzip', 'x-gzip', 'deflate'].includes(coding)) return 'zlib'
  if (coding === 'br') return 'brotli'
  throw new Error('only gzip, deflate and br are understood')
}
