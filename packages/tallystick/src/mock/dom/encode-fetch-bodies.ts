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
    return fetch(input, { ...init, headers: encoded.headers, body: (await encoded.bytes) as BodyInit })
  }
  globalThis.Request = new Proxy(Request, {
    construct(target, [input, init], newTarget) {
      const encoded = encode(input, init)
      if (encoded === undefined) return Reflect.construct(target, [input, init], newTarget)
      const body = new ReadableStream({
        async start(controller) {
          controller.enqueue(await encoded.bytes)
          controller.close()
        },
      })
      // Node refuses to keep a stream alive.
      const streamed = { ...init, headers: encoded.headers, body, duplex: 'half', keepalive: false }
      return Reflect.construct(target, [input, streamed], newTarget)
    },
  })
  return () => void Object.assign(globalThis, { fetch, Request })
}

function encode(
  input: RequestInfo | URL,
  init: RequestInit | undefined,
): { headers: Headers; bytes: Promise<Uint8Array> } | undefined {
  if (!(init?.body instanceof FormData || init?.body instanceof Blob)) return undefined
  const { type, bytes } = encodeJsdomBody(init.body)
  const headers = new Headers(init.headers ?? (input instanceof Request ? input.headers : undefined))
  if (type !== '' && !headers.has('content-type')) headers.set('content-type', type)
  return { headers, bytes }
}
