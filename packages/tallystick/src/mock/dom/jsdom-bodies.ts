import { randomUUID } from 'node:crypto'
import { fromBinary, toBase64, toBinary } from '../../contract/http/bytes.ts'
import { encodeMultipart, type FilePart, groupFields } from '../../contract/http/forms.ts'
import { readPrivate } from './page-state.ts'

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

/** A constructor cannot wait for the bytes, but a stream can. Node rejects `keepalive` beside one. */
function streamed(bytes: Promise<Uint8Array>): object {
  const body = new ReadableStream({
    async start(controller) {
      controller.enqueue(await bytes)
      controller.close()
    },
  })
  return { body, duplex: 'half', keepalive: false }
}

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

/** The content type and the bytes that a browser would send. */
function encodeJsdomBody(source: FormData | Blob): { type: string; bytes: Promise<Uint8Array> } {
  if (source instanceof Blob) return { type: source.type, bytes: read(source) }
  // Chosen before the files are read, because the constructor of `Request` cannot wait for them.
  const boundary = `tallystick-${randomUUID()}`
  return { type: `multipart/form-data; boundary=${boundary}`, bytes: encodeForm(source, boundary) }
}

async function encodeForm(form: FormData, boundary: string): Promise<Uint8Array> {
  const parts: Promise<[string, string | FilePart]>[] = []
  form.forEach((value, name) => void parts.push(toPart(value).then((part) => [name, part])))
  const encoded = encodeMultipart(groupFields(await Promise.all(parts)))
  return fromBinary(toBinary(encoded.body).replaceAll(`--${encoded.boundary}`, `--${boundary}`))
}

/** An older jsdom has no `arrayBuffer`, and fake timers stall its `FileReader`, so the bytes are taken from inside. */
async function read(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(
    (await blob.arrayBuffer?.()) ?? readPrivate<{ _buffer: ArrayBuffer }>(blob, 'impl')?._buffer,
  )
}

async function toPart(value: string | File): Promise<string | FilePart> {
  if (typeof value === 'string') return value.replace(/\r\n?|\n/g, '\r\n')
  const type = value.type || 'application/octet-stream'
  return { filename: value.name, type, base64: toBase64(await read(value)) }
}
