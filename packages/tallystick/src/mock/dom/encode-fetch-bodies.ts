import { encodeJsdomBody } from './encode-jsdom-body.ts'

/**
 * Under jsdom, `fetch` and `Request` are Node's and `File` is not. Vitest's bridge between them drops a file's name, or
 * throws, so this encodes such bodies as a browser would. Returns the way to undo it.
 */
export function encodeFetchBodies(): () => void {
  if (!('jsdom' in globalThis)) return () => {}
  const { fetch, Request } = globalThis
  globalThis.fetch = async (input, init) => {
    const encoded = encode(input, init)
    if (encoded === undefined) return fetch(input, init)
    return fetch(input, { ...init, headers: encoded.headers, body: (await encoded.body) as BodyInit })
  }
  globalThis.Request = new Proxy(Request, {
    construct(target, args, newTarget) {
      const [input, init] = args
      const encoded = encode(input, init)
      if (encoded === undefined) return Reflect.construct(target, args, newTarget)
      const { headers, body } = encoded
      const content = typeof body === 'string' ? { body } : streamed(body)
      return Reflect.construct(target, [input, { ...init, headers, ...content }], newTarget)
    },
  })
  return () => void Object.assign(globalThis, { fetch, Request })
}

function encode(
  input: RequestInfo | URL,
  init: RequestInit | undefined,
): { headers: Headers; body: string | Promise<Uint8Array> } | undefined {
  const { body, headers: given } = init ?? {}
  function headersFor(type: string): Headers {
    const headers = new Headers(given ?? (input instanceof Request ? input.headers : undefined))
    if (type !== '' && !headers.has('content-type')) headers.set('content-type', type)
    return headers
  }
  // Before Vitest 4 this class is jsdom's too, and Node 24 would send it as plain text.
  if (body instanceof URLSearchParams) {
    return { headers: headersFor('application/x-www-form-urlencoded;charset=UTF-8'), body: String(body) }
  }
  if (!(body instanceof FormData || body instanceof Blob)) return undefined
  const { type, bytes } = encodeJsdomBody(body)
  return { headers: headersFor(type), body: bytes }
}

/** A constructor cannot wait for the bytes, but a stream can. Node refuses `keepalive` beside one. */
function streamed(bytes: Promise<Uint8Array>): object {
  const body = new ReadableStream({
    async start(controller) {
      controller.enqueue(await bytes)
      controller.close()
    },
  })
  return { body, duplex: 'half', keepalive: false }
}
