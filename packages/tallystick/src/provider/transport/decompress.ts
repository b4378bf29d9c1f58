import type { IncomingMessage } from 'node:http'
import { PassThrough, Readable, type Transform } from 'node:stream'
import {
  brotliDecompressSync,
  constants,
  createBrotliDecompress,
  createInflateRaw,
  createUnzip,
  inflateRawSync,
  unzipSync,
  type ZlibOptions,
} from 'node:zlib'
import type { Watch } from '../../contract/streams/read-stream.ts'

/** Undoes a `content-encoding`. Throws if the bytes do not fit it, or grow beyond `maxOutputLength`. */
export function decompress(body: Uint8Array, contentEncoding = '', options: ZlibOptions = {}): Uint8Array {
  let bytes = body
  for (const coding of contentEncoding
    .toLowerCase()
    .split(',')
    .reverse()
    .map((each) => each.trim())) {
    if (bytes.length === 0 || coding === '' || coding === 'identity') continue
    // Some servers send `deflate` without its zlib wrapper.
    if (coding === 'deflate' && ((bytes[0] as number) & 0x0f) !== 8) bytes = inflateRawSync(bytes, options)
    else if (['gzip', 'x-gzip', 'deflate'].includes(coding)) bytes = unzipSync(bytes, options)
    else if (coding === 'br') bytes = brotliDecompressSync(bytes, options)
    else throw new Error('only gzip, deflate and br are understood')
  }
  return bytes
}

/** Hands a reply's bytes to a watch as they come, until it has enough or they stop. Rejects if they do not decompress. */
export async function followStream(response: IncomingMessage, watch: Watch): Promise<void> {
  if (watch.isOver) return
  // A reply that breaks off throws away what it holds, and the events before the break still count.
  const arrived = response.pipe(new PassThrough())
  response.on('close', () => arrived.end())
  const codings = (response.headers['content-encoding'] ?? '').toLowerCase().split(',')
  const chunks = codings.reduceRight<AsyncIterable<Uint8Array>>(
    (source, coding) => decompressing(source, coding.trim()),
    arrived,
  )
  for await (const chunk of chunks) {
    watch.push(chunk)
    if (watch.isOver) return
  }
}

async function* decompressing(source: AsyncIterable<Uint8Array>, coding: string): AsyncIterable<Uint8Array> {
  if (coding === '' || coding === 'identity') return yield* source
  const chunks = source[Symbol.asyncIterator]()
  const first = await chunks.next()
  if (first.done) return
  const decoder = decoderFor(coding, first.value[0] as number)
  decoder.write(first.value)
  const rest = Readable.from({ [Symbol.asyncIterator]: () => chunks })
  yield* rest.on('error', (error) => decoder.destroy(error)).pipe(decoder)
}

function decoderFor(coding: string, firstByte: number): Transform {
  // Some servers send `deflate` without its zlib wrapper.
  const lenient = { finishFlush: constants.Z_SYNC_FLUSH }
  if (coding === 'deflate' && (firstByte & 0x0f) !== 8) return createInflateRaw(lenient)
  if (['gzip', 'x-gzip', 'deflate'].includes(coding)) return createUnzip(lenient)
  if (coding === 'br') return createBrotliDecompress({ finishFlush: constants.BROTLI_OPERATION_FLUSH })
  throw new Error('only gzip, deflate and br are understood')
}
