import { createHash } from 'node:crypto'

/** A short name for bytes, or for a value by its JSON. */
export function digest(value: unknown): string {
  const bytes = value instanceof Uint8Array ? value : JSON.stringify([value])
  return createHash('sha256').update(bytes).digest('base64url').slice(0, 16)
}
