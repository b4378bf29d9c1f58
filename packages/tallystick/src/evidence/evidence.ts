/** What a test did with a fixture. */
export interface Evidence {
  kind: 'verified' | 'served'
  /** The fixture's fingerprint. */
  fixture: string
  error?: string
  /** The optional, nullable and `min: 0` response paths that held a value. */
  filled?: string[]
  /** It cannot be pinned on one test, so it counts only if nothing in its file failed. */
  unpinned?: true
}
