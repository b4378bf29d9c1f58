import type { Fixture } from '../contract/fixture.ts'

/** What a test did with a fixture. Stored reports may lack any field but `kind` and `fixture`. */
export interface Evidence {
  kind: 'verified' | 'served'
  /** The fixture's fingerprint. */
  fixture: string
  /** The fixture's own. They name one that is not loaded, or is loaded in another version. */
  route?: string
  operation?: string
  name?: string
  error?: string
  /** The optional, nullable and `min: 0` response paths that held a value. */
  filled?: string[]
  /**
   * The names of the variants on the wire. For `verified`, those of a request that the API accepted with success, and
   * those of its response. For `served`, those of the response. With `error`, those of that error's response alone.
   */
  variants?: string[]
  /** The response fitted by type alone, as it may under other values. This counts for its `variants`, and not for the fixture. */
  variantsOnly?: true
  /**
   * The paths at which an accepted request was not the example, or had what the fixture does not state. `unique` values are
   * left out, and so are binds and credentials that keep their form.
   */
  otherValues?: string[]
  /** The `oneOf` paths at which the response nowhere had the example's own value. */
  otherOptions?: string[]
  /**
   * For a `vary` copy, the fingerprint of the fixture at the start of the chain. A copy with keys, types or values
   * that the original rules out is a fixture of its own, and has none.
   */
  variedFrom?: string
  /**
   * For `served` by a mock with a `baseUrl`: that URL, and the fingerprints of a few of its fixtures, spread evenly.
   * It counts as another service if no evidence with this URL has a loaded fixture, served or in `sample`.
   */
  mock?: { baseUrl: string; sample: string[] }
  /** It cannot be attributed to one test, so it counts only if nothing in its file failed. */
  unpinned?: true
}

/** A hash of a fixture's content, so that evidence applies to exactly the version that was tested. */
export function fingerprint(fixture: Fixture): string {
  const text = JSON.stringify(fixture)
  // Two independent 32-bit hashes: `crypto` is either asynchronous or Node's own.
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
