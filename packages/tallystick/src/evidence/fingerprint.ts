import type { Fixture } from '../contract/fixture.ts'

/** A hash of a fixture's content, so that evidence holds for exactly the version that was tested. */
export function fingerprint(fixture: Fixture): string {
  const text = JSON.stringify(fixture)
  // Two unrelated 32-bit lanes: `crypto` is either asynchronous or Node's own.
  let a = 0x811c9dc5
  let b = text.length
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    a = Math.imul(a ^ code, 0x01000193)
    b = Math.imul(b ^ code, 0x5bd1e995)
    b ^= b >>> 15
  }
  return [a, b].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('')
}
