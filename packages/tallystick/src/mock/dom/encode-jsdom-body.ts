import { randomUUID } from 'node:crypto'
import { fromBinary, toBase64, toBinary } from '../../contract/http/bytes.ts'
import { groupFields } from '../../contract/http/fields.ts'
import { encodeMultipart, type FilePart } from '../../contract/http/multipart.ts'
import { implOf } from './impl-of.ts'

/** The content type and the bytes that a browser would send. */
export function encodeJsdomBody(source: FormData | Blob): { type: string; bytes: Promise<Uint8Array> } {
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
  return new Uint8Array((await blob.arrayBuffer?.()) ?? implOf<{ _buffer: ArrayBuffer }>(blob)?._buffer)
}

async function toPart(value: string | File): Promise<string | FilePart> {
  if (typeof value === 'string') return value.replace(/\r\n?|\n/g, '\r\n')
  const type = value.type || 'application/octet-stream'
  return { filename: value.name, type, base64: toBase64(await read(value)) }
}
