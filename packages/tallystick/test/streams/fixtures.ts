export const SSE = { 'content-type': 'text/event-stream' }
export const NDJSON = { 'content-type': 'application/x-ndjson' }

export const chat = {
  route: 'GET /chat',
  resHeaders: SSE,
  res: [{ event: 'delta', data: { text: 'Grüß 🌍' } }, { data: '42' }, { data: '[DONE]' }],
  errors: { busy: { status: 429, res: { code: 'BUSY' } } },
}
export const CHAT_CHUNKS = ['event: delta\ndata: {"text":"Grüß 🌍"}\n\n', 'data: 42\n\n', 'data: [DONE]\n\n']
export const CHAT = CHAT_CHUNKS.join('')

export const rows = { route: 'GET /rows', resHeaders: NDJSON, res: [{ n: 1 }, 'é'] }

export const events = (res: unknown[], more = {}) => ({ route: 'GET /feed', resHeaders: SSE, res, ...more })

/** A reply that gives these chunks, and then stays open unless it `ends`. */
export function streamed(chunks: (string | Uint8Array)[], { headers = SSE, ends = false } = {}) {
  const start = (stream: ReadableStreamDefaultController) => {
    for (const chunk of chunks) stream.enqueue(Buffer.from(chunk))
    if (ends) stream.close()
  }
  return new Response(new ReadableStream({ start }), { headers })
}

/** The next chunks of a body, as text. It is left open. */
export async function take(response: Response, length: number) {
  const reader = (response.body as ReadableStream<Uint8Array>).getReader()
  const chunks: string[] = []
  while (chunks.join('').length < length) {
    const { value, done } = await reader.read()
    if (done) break
    chunks.push(Buffer.from(value).toString())
  }
  const next = reader.read().then(
    ({ done }) => (done ? 'ended' : 'more'),
    () => 'broken',
  )
  const state = () => Promise.race([next, new Promise((resolve) => setTimeout(resolve, 50, 'open'))])
  return { chunks, state, cancel: () => reader.cancel() }
}
