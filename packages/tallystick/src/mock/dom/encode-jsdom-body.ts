import { toBase64 } from '../../contract/http/bytes.ts'
import { groupFields } from '../../contract/http/fields.ts'
import { encodeMultipart, type FilePart } from '../../contract/http/multipart.ts'

/** The bytes and the content type that a browser would send. */
export async function encodeJsdomBody(source: FormData | Blob): Promise<{ type: string; bytes: Uint8Array }> {
  if (source instanceof Blob) return { type: source.type, bytes: new Uint8Array(await read(source)) }
  const parts: Promise<[string, string | FilePart]>[] = []
  source.forEach((value, name) => void parts.push(toPart(value).then((part) => [name, part])))
  const { boundary, body } = encodeMultipart(groupFields(await Promise.all(parts)))
  return { type: `multipart/form-data; boundary=${boundary}`, bytes: body }
}

/** An older jsdom has no `arrayBuffer`, and fake timers stall its `FileReader`, so the bytes are taken from inside. */
function read(blob: Blob): Promise<ArrayBuffer> | Uint8Array {
  const inside = Object.getOwnPropertySymbols(blob).find(({ description }) => description === 'impl')
  return blob.arrayBuffer?.() ?? Reflect.get(blob, inside as symbol)._buffer
}

async function toPart(value: string | File): Promise<string | FilePart> {
  if (typeof value === 'string') return value.replace(/\r\n?|\n/g, '\r\n')
  const { type, bytes } = await encodeJsdomBody(value)
  return { filename: value.name, type: type || 'application/octet-stream', base64: toBase64(bytes) }
}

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
