import type { Path } from '../../contract/paths/path.ts'

/** Where a mock's reply differs from the real ones. Its values may be credentials. */
export interface Departure {
  /** `renamed`, `retyped`, `status` and `event`, an event under another name, make a mock stale. An `extra` key does not. */
  kind: 'renamed' | 'retyped' | 'status' | 'event' | 'extra'
  /** In the mock's reply: `status`, or a path from `res`. */
  path: Path
  /** The same for departures with one cause, such as those in each item of a list. */
  cause: string
  mock: unknown
  /** An example of what the API sent in its place. For `status`, each success's. */
  real?: unknown
  /** For `renamed`, the key that every real reply had. */
  realKey?: string
  /** For `renamed`: whose key is a wrapper around what the other has bare. */
  wrapper?: 'mock' | 'real' | undefined
  /** For `renamed`: the two objects have no key in common, and these two names are not alike. */
  isAlien?: boolean
  /** Why what would make the mock stale may be no fault: another member of a union, or a test's broken reply. */
  doubt?: 'variant' | 'deliberate'
}

export function isStale({ kind, doubt }: Departure): boolean {
  return kind !== 'extra' && doubt === undefined
}
