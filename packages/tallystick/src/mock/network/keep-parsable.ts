import type http from 'node:http'

/** What Node keeps of a request's framing. */
type Outgoing = http.ClientRequest & { _header: string | null; _hasBody: boolean }

/** MSW 3 sends to the network whatever it cannot parse on a connection. This sees to it that nothing is. */
export function keepParsable(request: http.ClientRequest): void {
  const outgoing = request as Outgoing
  // Nothing may follow `connection: close`, but a handler's reply does not repeat it, so Node would use the socket again.
  request.prependOnceListener('response', () => {
    if (/^connection:.*\bclose\b/im.test(outgoing._header ?? '')) request.shouldKeepAlive = false
  })

  // Unless told its length, Node writes the body of a DELETE or GET with nothing to say that there is one.
  if (request.useChunkedEncodingByDefault) return
  for (const name of ['write', 'end'] as const) {
    const original = request[name]
    Reflect.set(request, name, (...args: unknown[]) => {
      const isBody = Boolean(args[0]) && typeof args[0] !== 'function'
      const isFramed = request.hasHeader('content-length') || request.hasHeader('transfer-encoding')
      if (isBody && !isFramed && !request.headersSent) {
        // happy-dom stands for a browser, which would frame it. Of any other client's, a server would read nothing.
        if ('happyDOM' in globalThis) request.useChunkedEncodingByDefault = true
        else outgoing._hasBody = false
      }
      return Reflect.apply(original, request, args)
    })
  }
}
