import { headerEntries, knownCodings, type Message, type RequestMessage, toHeaderLines } from './message.ts'

export async function readRequest(request: Request): Promise<RequestMessage> {
  const { pathname, search } = new URL(request.url)
  return { method: request.method, path: pathname, search, ...(await readMessage(request)) }
}

/** Consumes the body, so callers that share it pass a clone. */
export async function readMessage(source: Request | Response): Promise<Message> {
  let body: Uint8Array = source.body === null ? new Uint8Array() : new Uint8Array(await source.arrayBuffer())
  const headers = toHeaderLines(source.headers)
  for (const coding of knownCodings(headers).reverse()) body = await decompress(body, coding)
  return { headers, body }
}

const CODINGS = new Map([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['br', 'brotli'],
])

async function decompress(bytes: Uint8Array, coding: string): Promise<Uint8Array> {
  try {
    const decoder = new DecompressionStream(CODINGS.get(coding) as CompressionFormat)
    return new Uint8Array(
      await new Response(new Response(bytes as BodyInit).body?.pipeThrough(decoder)).arrayBuffer(),
    )
  } catch {
    // `fetch` decompresses a body and leaves the header in place.
    return bytes
  }
}

export function webInit({ headers, body }: Message): { headers: [string, string][]; body: BodyInit | null } {
  return { headers: headerEntries(headers), body: body.length === 0 ? null : (body as BodyInit) }
}
