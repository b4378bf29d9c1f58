import { isArray, isObject, own } from '../../../contract/json.ts'
import { wholeText } from '../../../contract/match/formats.ts'
import type { Path } from '../../../contract/paths.ts'
import { isQuick } from '../../regex/is-quick.ts'
import { compiles, ungrouped } from '../../regex/parse-regex.ts'
import { ANY_TEXT, type Matcher } from '../pact-document.ts'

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

const BY_TYPE: Matchers = { matchers: [{ match: 'type' }] }
export const FREES_KEYS = ['values', 'eachKey', 'eachValue']
const ABOUT_CONTAINERS = [...FREES_KEYS, 'arrayContains', 'notEmpty', 'ignoreOrder', 'null']

/** What a container's matchers ask of the values in it. */
export function cascade(given: Matchers | undefined): Matchers {
  const matchers = (given?.matchers ?? []).filter(
    ({ match }) => match !== 'type' && !ABOUT_CONTAINERS.includes(match),
  )
  return matchers.length > 0 ? { matchers, isEither: given?.isEither } : BY_TYPE
}

export function named(given: Matchers | undefined, name: string): Matcher | undefined {
  return given?.matchers.find(({ match }) => match === name)
}

export function bound(given: Matchers | undefined, name: 'min' | 'max'): number | undefined {
  const written = given?.matchers.map((matcher) => matcher[name]).find((value) => /^\d+$/.test(String(value)))
  return written === undefined ? undefined : Number(written)
}

const ESCAPES: Record<string, string> = {
  '\\A': '^',
  '\\z': '$',
  '\\Z': '$',
  '\\h': '[0-9a-fA-F]',
  '\\/': '/',
}
/** Ruby's and Java's syntax that JavaScript would read as something else, or that only newer Nodes read. */
const FOREIGN = /\\[QRGH]|\[:\w+:\]|\(\?[a-z-]+[:)]|\[[^\]]*&&/

/** A Pact regex as a `pattern`, or nothing when JavaScript cannot run it, or not in good time. */
export function readRegex(regex: unknown, example: string): string | undefined {
  if (typeof regex !== 'string' || FOREIGN.test(regex.replaceAll('\\\\', ''))) return undefined
  const source = regex.replace(/\\./gs, (escaped) => ESCAPES[escaped] ?? escaped)
  if (!compiles(source)) return undefined
  const bare = source.replace(/^\^/, '').replace(/(?<!\\)\$$/, '')
  const pattern = compiles(bare) ? ungrouped(bare) : source
  if (!isQuick(pattern, example)) return undefined
  // Ruby looks for a regex anywhere in the text. An example that needs this shows that it was meant.
  const anywhere = `${ANY_TEXT}(?:${source})${ANY_TEXT}`
  if (wholeText(pattern).test(example)) return pattern
  return isQuick(anywhere, example) && wholeText(anywhere).test(example) ? anywhere : pattern
}
