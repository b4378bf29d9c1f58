import type { HeaderLines } from '../../contract/http/message.ts'
import { streamFormat } from '../../contract/streams/stream-format.ts'

/** What has gone by of a stream that is still open, up to the end of its last whole event. Nothing, if there is none. */
export function wholeEvents(headers: HeaderLines, bytes: Uint8Array): Uint8Array | undefined {
  const kind = streamFormat(headers)
  if (kind === undefined || (headers.get('content-encoding')?.[0] ?? 'identity') !== 'identity')
    return undefined
  const { Buffer } = process.getBuiltinModule('node:buffer')
  const text = Buffer.from(bytes).toString('latin1')
  const ends = kind === 'sse' ? ['\n\n', '\r\r', '\n\r\n'] : ['\n']
  const length = Math.max(...ends.map((end) => (text.includes(end) ? text.lastIndexOf(end) + end.length : 0)))
  // Comments alone, which keep a connection alive, show nothing of its events.
  return (kind === 'sse' ? /^data/m : /\S/).test(text.slice(0, length))
    ? bytes.subarray(0, length)
    : undefined
}
