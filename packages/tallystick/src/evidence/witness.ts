import type { Fixture } from '../contract/fixture.ts'
import { currentAdapter } from './adapter.ts'
import type { Evidence } from './evidence.ts'
import { fingerprint } from './fingerprint.ts'

/** Notes that a fixture, or one of its errors, was verified or served. */
export type Witness = (kind: Evidence['kind'], fixture: Fixture, error?: string, filled?: string[]) => void

/**
 * A witness for the test that is running now. Take it before the first `await`: by the time that a slow
 * reply comes in, another test may be running.
 */
export function witness(): Witness {
  const record = currentAdapter()?.recorder()
  if (record === undefined) return () => {}
  return (kind, fixture, error, filled = []) => {
    const evidence: Evidence = { kind, fixture: fingerprint(fixture) }
    if (error !== undefined) evidence.error = error
    if (filled.length > 0) evidence.filled = filled
    record(evidence)
  }
}
