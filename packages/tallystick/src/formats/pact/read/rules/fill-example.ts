import { isArray } from '../../../../contract/json.ts'
import { leafRule, NO_EXAMPLE } from './leaf-rule.ts'
import { named } from './matchers.ts'
import type { Matchers, Warn } from './pact-rule.ts'

const BY_MATCHER = new Map<string, unknown>([
  ['integer', 1],
  ['number', 1],
  ['decimal', 1.5],
  ['real', 1.5],
  ['boolean', true],
])
const TEXTS = [
  'example',
  '1',
  '1.0.0',
  '2000-01-31',
  '14:30:00',
  '2000-01-31T14:30:00',
  '2000-01-31T14:30:00Z',
  '2000-01-31T14:30:00.000Z',
  'e2490de5-5bd3-43d5-b7c4-526e33f71304',
]
const STATUSES = [200, 302, 400, 500]

/**
 * Where a generator makes the value, writers leave `null` for an example, and 0 for a status. Gives an example
 * that passes the matchers in its place, and any other example as it is.
 */
export function fillExample(example: unknown, given: Matchers, warn: Warn): unknown {
  const statuses = named(given, 'statusCode')?.status
  const takesNull =
    named(given, 'null') ?? given.matchers.every(({ match }) => match === 'type' || match === 'equality')
  if (statuses === undefined ? example !== null || takesNull : example !== 0) return example

  const passes = (candidate: unknown): boolean => {
    let isClean = true
    leafRule(given, { example: candidate, textual: false, warn: () => (isClean = false) })
    return isClean
  }
  const candidates: readonly unknown[] =
    statuses === undefined ? TEXTS : isArray(statuses) ? statuses : STATUSES
  const typed = given.matchers.find(({ match }) => BY_MATCHER.has(match))
  const filled = typed ? BY_MATCHER.get(typed.match) : candidates.find(passes)
  warn(
    filled === undefined
      ? NO_EXAMPLE
      : `has a matcher but no example, so ${JSON.stringify(filled)} stands in`,
  )
  return filled ?? example
}
