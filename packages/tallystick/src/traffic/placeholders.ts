// A test often gives a route a response that it does not mean as that route's: a stub's last branch, a body for a test of
// the `fetch` wrapper, or a value that is broken on purpose. With no fixture, only other responses can show that.

import { groupBy } from '../contract/group-by.ts'
import { DEEPEST_NESTING, hasData, isArray, isObject, typeOf, visitJson } from '../contract/json.ts'
import { find } from '../contract/paths.ts'
import type { Comparison } from './compare-reply.ts'
import { type Difference, type Doubt, isMisfit, isStale, isUnrelated, soften } from './difference.ts'
import { isSuccess, type RouteTraffic, signatureOf } from './digest/digest.ts'
import type { Exchange } from './exchange.ts'
import { announcesBrokenReply, mayWrapList } from './guesses.ts'

/** One response of a mock, compared with its route. */
export interface Judged extends Comparison {
  side: { name: string }
  traffic: RouteTraffic
  status: number
  body: unknown
}

/** Gives the titles of the tests that a handler is declared in. */
export type TitlesOf = (handler: Exchange['handler']) => string

/** What else the client's mocks gave, beside one response. */
interface Others {
  /** The responses that fit its route, among the successes or the errors as it is. */
  siblings: readonly Judged[]
  /** The responses of its shape that its mock gave to other routes. */
  elsewhere: readonly Judged[]
}

/** The same responses, route by route, with a doubt on each difference that may come from a placeholder. */
export function doubtPlaceholders(routes: readonly (readonly Judged[])[], titlesOf: TitlesOf): Judged[][] {
  const byMock = groupBy(
    routes.flat().filter(({ traffic }) => traffic.handler),
    keyOf,
  )
  return routes.map((replies) => {
    const [own, right] = [new Set(replies), replies.filter(isRight)]
    return replies.map((reply) => {
      const { side, traffic, status, differences } = reply
      if (!differences.some(isStale)) return reply
      if (announcesBrokenReply(titlesOf(traffic.handler)))
        return { ...reply, differences: soften(differences, 'deliberate') }
      const others = {
        siblings: right.filter((each) => each.side === side && isSuccess(each.status) === isSuccess(status)),
        elsewhere: byMock.get(keyOf(reply))?.filter((each) => !own.has(each)) ?? [],
      }
      const doubt = doubtOfReply(reply, others)
      const softened = differences.flatMap((each) => soften([each], doubt ?? doubtOfValue(each, others)))
      return { ...reply, differences: softened }
    })
  })
}

function doubtOfReply(reply: Judged, { siblings, elsewhere }: Others): Doubt | undefined {
  const { status, body, differences, nearest } = reply
  if (siblings.length > 0 && (!hasData(body) || differences.some(isUnrelated))) return 'deliberate'
  // An error often has just one key, and one mock often gives the same error to every route.
  if (!isSuccess(status) || typeof body !== 'object' || !nearest?.body) return undefined
  const examples = (nearest.body.anyOf ?? [nearest.body]).map(({ example }) => example)
  const misfits = differences.filter((each) => each.kind !== 'status' && isMisfit(each))
  if (misfits.some(isInRealPart)) return undefined
  const { length: common } = commonKeys(body, examples)
  // A catch-all's response may well have one real key, such as `id`.
  if (elsewhere.length > 0 && common < (keysIn(examples).size > 1 ? 2 : 1)) return 'other-route'
  const isUnexplained = misfits.length > 0 && !examples.some((real) => isOneChange(body, real))
  return common === 0 && isUnexplained ? 'unrelated' : undefined
}

function doubtOfValue(difference: Difference, { siblings, elsewhere }: Others): Doubt | undefined {
  const { kind, cause, realKey, mock, real } = difference
  if (kind === 'status') return undefined
  if (siblings.length > 0 && elsewhere.some(isRight)) return 'other-route'
  if (!isUnlike(difference)) return undefined
  const atReal = realKey === undefined ? cause : cause.with(-1, realKey)
  const hasRealValue = ({ body }: Judged): boolean =>
    find({ res: body }, atReal).some(({ value }) => hasData(value))
  if (siblings.some(hasRealValue)) return 'deliberate'
  // Neither its name nor its type pairs such a key with the real one.
  const isOtherType = mock !== null && real !== null && typeOf(mock) !== typeOf(real)
  return kind === 'renamed' && cause.length > 2 && isOtherType ? 'unrelated' : undefined
}

/** Whether nothing in a value is like the real one. A number as text, or a list in a wrapper, is like it. */
function isUnlike({ kind, mock, real, sharesNothing, wrapper }: Difference): boolean {
  if (commonKeys(mock, real).length > 0) return false
  if (kind === 'renamed') return sharesNothing === true && !wrapper
  return mock === '' || ([mock, real].some((each) => typeof each === 'object') && !mayWrapList(mock, real))
}

/** Whether a mismatch is in a list, a map or a key that the mock does have in common with the API. */
function isInRealPart({ kind, path, sharesNothing }: Difference): boolean {
  return kind === 'renamed' ? !sharesNothing : path.length > 1
}

/** Whether one change to the API explains a body that has none of its keys: a list was wrapped, or the mock's only key renamed. */
function isOneChange(mock: unknown, real: unknown): boolean {
  if (isArray(mock) && isArray(real)) return isOneChange(mock[0], real[0])
  if (!isObject(mock) || !isObject(real)) return mayWrapList(mock, real)
  const [only, ...rest] = Object.values(mock)
  return rest.length === 0 && Object.values(real).some((each) => typeOf(each) === typeOf(only))
}

/** A body counts where the API sent only `[]`, since its status was still compared. */
function isRight({ body, differences, uncompared }: Judged): boolean {
  return (!uncompared || (uncompared === 'no-body' && hasData(body))) && !differences.some(isMisfit)
}

/** Equal for the responses of one shape from one mock, whatever their route. */
function keyOf({ side, traffic, status, body }: Judged): string {
  return JSON.stringify([side.name, traffic.handler, status, signatureOf(body)])
}

/** The names that two values both have for a key, at any depth. */
function commonKeys(mock: unknown, real: unknown): string[] {
  const realKeys = keysIn(real)
  return [...keysIn(mock)].filter((key) => realKeys.has(key))
}

function keysIn(body: unknown): Set<string> {
  const keys = new Set<string>()
  visitJson(body, (value, path) => {
    if (isObject(value)) for (const key of Object.keys(value)) keys.add(key)
    return path.length < DEEPEST_NESTING
  })
  return keys
}
