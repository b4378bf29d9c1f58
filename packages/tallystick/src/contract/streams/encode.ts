import { toBytes, toText } from '../http/bytes.ts'
import { own } from '../json.ts'
import { type RawEvent, type StreamFormat, UNNAMED } from './format.ts'

/** The text that carries a fixture's list of events. */
export function encodeStream(format: StreamFormat, events: readonly unknown[]): string {
  const encode = (event: unknown): string => {
    if (format === 'lines') return writeEvent({ text: JSON.stringify(event) })
    const data = own(event, 'data')
    // A client is told nothing of an event with no data.
    if (data === undefined) return ''
    const text = typeof data === 'string' ? data : JSON.stringify(data)
    return writeEvent({
      name: String(own(event, 'event') ?? UNNAMED),
      id: own(event, 'id')?.toString(),
      text,
    })
  }
  return events.map(encode).join('')
}

/** No line break in a name, an id or data can start a field or an event of its own. */
export function writeEvent({ name, id, text }: RawEvent): string {
  if (name === undefined) return `${text}\n`
  const line = (field: string, value: string): string => `${field}: ${value.replace(/[\r\n]/g, ' ')}\n`
  const head = (name === UNNAMED ? '' : line('event', name)) + (id === undefined ? '' : line('id', id))
  return `${head}data: ${text.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`
}

/** What `encodeStream` wrote, cut after each event. */
function chunksOf(format: StreamFormat, text: string): string[] {
  return text === '' ? [] : text.split(format === 'sse' ? /(?<=\n\n)/ : /(?<=\n)/)
}

export interface Streaming {
  format: StreamFormat
  /** It does not end after its last event. */
  isOpen?: boolean
  /** Milliseconds from one event to the next. */
  interval?: number | undefined
}

/** A body that gives a chunk for each event. `pause` separates chunks that a socket would join. */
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
