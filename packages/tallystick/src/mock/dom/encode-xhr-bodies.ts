import { encodeJsdomBody } from './encode-jsdom-body.ts'

/**
 * MSW 2 reads what an `XMLHttpRequest` sends through Vitest's bridge from jsdom, which drops a file's name. This
 * encodes such bodies first. Returns the way to undo it.
 */
export function encodeXhrBodies(): () => void {
  if (!('jsdom' in globalThis)) return () => {}
  const patched = globalThis.XMLHttpRequest
  const install = (value: unknown): void =>
    void Object.defineProperty(globalThis, 'XMLHttpRequest', { value, writable: true })
  install(new Proxy(patched, { construct: (...args) => encoding(Reflect.construct(...args)) }))
  return () => install(patched)
}

// A proxy, because MSW's own sees each call before any method of the object does.
function encoding(xhr: XMLHttpRequest): XMLHttpRequest {
  let hasType = false
  const methods: Partial<XMLHttpRequest> = {
    setRequestHeader(name, value) {
      hasType ||= name.toLowerCase() === 'content-type'
      xhr.setRequestHeader(name, value)
    },
    send(body) {
      const needsType = !hasType
      hasType = false
      if (!(body instanceof FormData || body instanceof Blob)) return xhr.send(body)
      const { type, bytes } = encodeJsdomBody(body)
      if (needsType && type !== '') xhr.setRequestHeader('content-type', type)
      void bytes.then((encoded) => xhr.send(encoded as XMLHttpRequestBodyInit))
    },
  }
  return new Proxy(xhr, {
    get: (_, key) => Reflect.get(Object.hasOwn(methods, key) ? methods : xhr, key),
    set: (_, key, value) => Reflect.set(xhr, key, value),
  })
}
