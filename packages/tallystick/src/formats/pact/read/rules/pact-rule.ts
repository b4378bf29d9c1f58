import { isArray, isObject, own } from '../../../../contract/json.ts'
import type { Path } from '../../../../contract/paths/path.ts'
import type { Matcher } from '../../pact-document.ts'

export type Warn = (reason: string) => void

export interface Matchers {
  matchers: readonly Matcher[]
  /** Whether one of them is enough. */
  isEither?: boolean
}

/** Pact's matchers, at a path that starts with one of a fixture's roots, or with `path`. */
export interface PactRule extends Matchers {
  path: Path
}

/** Reads version 3's `{ combine, matchers }`, a bare list, or version 2's lone matcher. */
export function readMatchers(written: unknown): Matchers {
  const list = own(written, 'matchers') ?? written
  return {
    matchers: (isArray(list) ? list : [list]).map(readMatcher),
    isEither: own(written, 'combine') === 'OR',
  }
}

/** Early writers leave `match` out, and let the other key say what is meant. */
function readMatcher(written: unknown): Matcher {
  if (!isObject(written)) return { match: 'unreadable' }
  const implied = ['regex', 'min', 'max', 'timestamp', 'date', 'time'].find((key) => key in written)
  const match = typeof written.match === 'string' ? written.match : (implied ?? 'unnamed')
  const camelCased = match.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  return { ...written, match: /^(min|max|minmax)(Type)?$/.test(camelCased) ? 'type' : camelCased }
}
