import { encodeJsdomBody } from './encode-jsdom-body.ts'

/**
 * Under jsdom, `fetch` is Node's and `File` is not. Vitest's bridge between them drops a file's name, or throws, so
 * this encodes such bodies as a browser would. Returns the way to undo it.
 */
export function encodeJsdomBodies(): () => void {
  if (!('jsdom' in globalThis)) return () => {}
  const send = globalThis.fetch
  globalThis.fetch = async (input, init) => {
    if (!(init?.body instanceof FormData || init?.body instanceof Blob)) return send(input, init)
    const { type, bytes } = await encodeJsdomBody(init.body)
    const headers = new Headers(init.headers ?? (input instanceof Request ? input.headers : undefined))
    if (type !== '' && !headers.has('content-type')) headers.set('content-type', type)
    return send(input, { ...init, headers, body: bytes as BodyInit })
  }
  return () => {
    globalThis.fetch = send
  }
}
