import { brotliDecompressSync, inflateRawSync, unzipSync, type ZlibOptions } from 'node:zlib'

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
