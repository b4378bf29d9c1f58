import { toBase64 } from '../contract/http/bytes.ts'
import { groupFields } from '../contract/http/fields.ts'
import { encodeMultipart, type FilePart } from '../contract/http/multipart.ts'

/**
 * Under jsdom, `fetch` is Node's and `File` is not. Vitest's bridge between them drops a file's name, or throws, so
 * this encodes such bodies as a browser would. Returns the way to undo it.
 */
export function encodeJsdomBodies(): () => void {
  if (!('jsdom' in globalThis) || !Blob.prototype.arrayBuffer) return () => {}
  const send = globalThis.fetch
  globalThis.fetch = async (input, init) => {
    if (!(init?.body instanceof FormData || init?.body instanceof Blob)) return send(input, init)
    const { type, bytes } = await encode(init.body)
    const headers = new Headers(init.headers ?? (input instanceof Request ? input.headers : undefined))
    if (type !== '' && !headers.has('content-type')) headers.set('content-type', type)
    return send(input, { ...init, headers, body: bytes as BodyInit })
  }
  return () => {
    globalThis.fetch = send
  }
}

async function encode(source: FormData | Blob): Promise<{ type: string; bytes: Uint8Array }> {
  if (source instanceof Blob) return { type: source.type, bytes: new Uint8Array(await source.arrayBuffer()) }
  const parts: Promise<[string, string | FilePart]>[] = []
  source.forEach((value, name) => void parts.push(toPart(value).then((part) => [name, part])))
  const { boundary, body } = encodeMultipart(groupFields(await Promise.all(parts)))
  return { type: `multipart/form-data; boundary=${boundary}`, bytes: body }
}

async function toPart(value: string | File): Promise<string | FilePart> {
  if (typeof value === 'string') return value.replace(/\r\n?|\n/g, '\r\n')
  const { type, bytes } = await encode(value)
  return { filename: value.name, type: type || 'application/octet-stream', base64: toBase64(bytes) }
}
