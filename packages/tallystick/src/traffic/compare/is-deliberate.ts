import { readFileSync } from 'node:fs'
import { isArray, isObject } from '../../contract/json.ts'
import type { Exchange } from '../exchange.ts'
import type { Departure } from './departure.ts'

const TEST = /^\s*(?:it|test|describe)\b/
const PLACEHOLDER = /^(foo|baz|qux|foobar|dummy)$/i
const BROKEN =
  /malformed|corrupt|garbage|(invalid|unexpected|wrong|bad|broken|incorrect|unknown|legacy)\W+(\w+ )?(json|response|reply|payload|data|shape|body|format|schema|structure|type)|non-?\s?(array|object|json)|not an? (array|list|object)|(fails?|not match|violates?) (the )?(schema|validation)|schema (mismatch|validation)/i

/**
 * Whether a test broke this reply on purpose, to see its client cope: the test's title says so, or the reply is
 * nothing like the real one while another handler of the route is right. Nor does a key such as `foo` state a belief.
 */
export function isDeliberate(
  handler: Exchange['handler'],
  departures: readonly Departure[],
  hasRightSibling: boolean,
): boolean {
  return (
    departures.some(({ kind, path }) => kind === 'renamed' && PLACEHOLDER.test(String(path.at(-1)))) ||
    (hasRightSibling && departures.some(isJunk)) ||
    (handler !== undefined && BROKEN.test(titlesAround(handler)))
  )
}

/** A wrapped or unwrapped list is a belief about the API, and no junk. */
function isJunk({ kind, path, mock, real, isAlien, wrapper }: Departure): boolean {
  if (kind === 'renamed')
    return path.length === 2 && isAlien === true && !wrapper && !isObject(mock) && !isArray(mock)
  if (kind !== 'retyped' || path.length > 1) return false
  const wraps = (outer: unknown, inner: unknown): boolean =>
    isArray(inner) && isObject(outer) && Object.values(outer).some(isArray)
  return !wraps(mock, real) && !wraps(real, mock)
}

/** The opening lines of the tests and groups that a line stands in, by its indentation. */
function titlesAround({ file, line }: { file: string; line: number }): string {
  let lines: string[]
  try {
    lines = readFileSync(file, 'utf8').split('\n', line).reverse()
  } catch {
    return ''
  }
  let indent = Number.POSITIVE_INFINITY
  return lines
    .filter((text) => {
      const own = text.search(/\S/)
      if (own === -1 || own >= indent) return false
      indent = own
      return TEST.test(text)
    })
    .map((text) => /(['"`])(.*?)\1/.exec(text)?.[2])
    .join('\n')
}
