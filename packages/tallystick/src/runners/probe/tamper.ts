import type { Fields } from '../../contract/fixture.ts'
import { encodeMessage, readBody } from '../../contract/http/body.ts'
import { toText } from '../../contract/http/bytes.ts'
import { decodeFields, encodeFields } from '../../contract/http/forms.ts'
import { headerText, type Message, type RequestMessage } from '../../contract/http/message.ts'
import { own, setOwn } from '../../contract/json.ts'
import { find, type Path, parsePath } from '../../contract/paths.ts'
import { decodeStream, splitEvents } from '../../contract/streams/decode.ts'
import { encodeStream, writeEvent } from '../../contract/streams/encode.ts'
import type { RawEvent } from '../../contract/streams/format.ts'
import { streamFormat, UnreadableEvent } from '../../contract/streams/format.ts'

/** A mutant, as a change to a message and not to its fixture. */
export interface Tampering {
  /** Within the message: an error's prefix is left out. */
  path: string
  /** Whether the last key of the path becomes `to`, or else its value. For the route, `to` is a prefix, or with `from` its last segment. */
  isRename: boolean
  to: unknown
  /** The only values to change. A test's own are not the contract's. */
  from?: readonly unknown[]
  /** Set in a stream: the change is made to every event, or to those of one name, whichever index the path has. */
  events?: { name?: string | undefined } | undefined
}

/** The changed message, or the very same one where it has nothing at that path. */
export function tamper<M extends Message>(message: M, tampering: Tampering): M {
  const { to } = tampering
  const path = parsePath(tampering.path) as Path
  const [root, name] = path as [string, string]
  const { path: requested, search = '' } = message as Partial<RequestMessage>
  switch (root) {
    case 'route':
      return {
        ...message,
        path: tampering.from ? requested?.replace(/\/[^/]*$/, String(to)) : `${to}${requested}`,
      }
    case 'status':
      return { ...message, status: to }
    case 'headers':
    case 'resHeaders': {
      const headers = new Map([...message.headers].map(([key, lines]) => [key === name ? to : key, lines]))
      return message.headers.has(name) ? { ...message, headers } : message
    }
    case 'query': {
      const parts = { query: decodeFields(search.slice(1)) }
      return edit(parts, path, tampering)
        ? { ...message, search: `?${encodeFields(parts.query as Fields)}` }
        : message
    }
    default: {
      if (tampering.events) return tamperEvents(message, path.with(1, 0), tampering)
      const parts = { [root]: readBody(message) }
      if (!edit(parts, path, tampering)) return message
      // A text that has become a number can travel only as JSON.
      const type = typeof parts[root] === 'number' ? undefined : headerText(message.headers, 'content-type')
      const { headers, body } = encodeMessage(type ? { 'content-type': type } : {}, parts[root])
      return { ...message, headers: new Map([...message.headers, ...headers]), body }
    }
  }
}

/** Event by event, so that the others keep their text. */
function tamperEvents<M extends Message>(message: M, path: Path, tampering: Tampering): M {
  const format = streamFormat(message.headers)
  if (format === undefined) return message
  const { events, from } = tampering
  let isChanged = false
  const texts = rawEventsOf(message).map((raw) => {
    const text = writeEvent(raw)
    const read = from?.includes(raw.text)
      ? [{ event: raw.name, data: raw.text }]
      : decodeStream(format, text).events
    const res = raw.id === undefined ? read : [{ ...Object(read[0]), id: raw.id }]
    const isText = raw.name !== undefined && typeof own(res[0], 'data') === 'string'
    if (raw.name !== events?.name || (isText && !from) || !edit({ res }, path, tampering)) return text
    isChanged = true
    return encodeStream(format, res)
  })
  return isChanged ? { ...message, body: texts.join('') } : message
}

/** In place. False if there was nothing to change. */
function edit(parts: object, path: Path, { isRename, to, from }: Tampering): boolean {
  const places = find(parts, path).filter(({ value }) => from?.includes(value) ?? true)
  for (const { path: steps, value } of places) {
    const parent = steps.slice(0, -1).reduce<unknown>(own, parts) as object
    const key = steps.at(-1) as string | number
    if (isRename) Reflect.deleteProperty(parent, key)
    setOwn(parent, isRename ? String(to) : key, isRename ? value : to)
  }
  return places.length > 0
}

/** A stream's events, up to the first that cannot be read. Any other message has none. */
export function rawEventsOf({ headers, body }: Message): RawEvent[] {
  const format = streamFormat(headers)
  const events: RawEvent[] = []
  try {
    for (const event of format ? splitEvents(format)(toText(body), true) : []) events.push(event)
  } catch (error) {
    if (!(error instanceof UnreadableEvent)) throw error
  }
  return events
}
