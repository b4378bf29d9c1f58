import { own } from '../json.ts'
import type { RawEvent } from './split-events.ts'
import { type StreamFormat, UNNAMED } from './stream-format.ts'

/** The text that carries a fixture's list of events. */
export function encodeStream(format: StreamFormat, events: readonly unknown[]): string {
  const encode = (event: unknown): string => {
    if (format === 'lines') return writeEvent({ text: JSON.stringify(event) })
    const data = own(event, 'data')
    // A client is told nothing of an event with no data.
    if (data === undefined) return ''
    const text = typeof data === 'string' ? data : JSON.stringify(data)
    return writeEvent({ name: String(own(event, 'event') ?? UNNAMED), text })
  }
  return events.map(encode).join('')
}

/** No line break in a name or in data can start a field or an event of its own. */
export function writeEvent({ name, text }: RawEvent): string {
  if (name === undefined) return `${text}\n`
  const head = name === UNNAMED ? '' : `event: ${name.replace(/[\r\n]/g, ' ')}\n`
  return `${head}data: ${text.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`
}

/** What `encodeStream` wrote, cut after each event. */
export function chunksOf(format: StreamFormat, text: string): string[] {
  return text === '' ? [] : text.split(format === 'sse' ? /(?<=\n\n)/ : /(?<=\n)/)
}
