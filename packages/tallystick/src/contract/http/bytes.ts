import { attempt } from '../errors.ts'

export function toBytes(body: string | Uint8Array): Uint8Array {
  return typeof body === 'string' ? new TextEncoder().encode(body) : body
}

let utf8: TextDecoder | undefined

/** Text in a stated character set. One that the platform does not know is read as UTF-8. */
export function toText(body: string | Uint8Array, charset = 'utf-8'): string {
  if (typeof body === 'string') return body
  if (charset === 'utf-8') {
    // Making a decoder costs more than decoding a small body.
    utf8 ??= new TextDecoder(charset, { ignoreBOM: true })
    return utf8.decode(body)
  }
  return attempt(() => new TextDecoder(charset, { ignoreBOM: true }).decode(body)) ?? toText(body)
}

/** One character a byte, so that bytes can be searched and cut as a string. */
export function toBinary(bytes: Uint8Array): string {
  let binary = ''
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192))
  return binary
}

export function fromBinary(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i)
  return bytes
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(toBinary(bytes))
}

export function fromBase64(base64: string): Uint8Array {
  return fromBinary(atob(base64))
}
