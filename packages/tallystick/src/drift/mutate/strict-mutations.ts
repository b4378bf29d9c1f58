import { compileResponse } from '../../contract/compile/compile-message.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { TRANSPORT_HEADERS } from '../../contract/http/message.ts'
import { isExact } from '../../contract/match/match-scalar.ts'
import { acceptsRequest, acceptsResponse } from './accepts.ts'
import { editAt } from './edit-at.ts'
import { findSites } from './find-sites.ts'
import { mendRules } from './mend-rules.ts'
import type { Mutation } from './mutation.ts'
import { renameKey, unusedName } from './rename-key.ts'

/** A rename of each stated header. The content type is the body's, and the transport's own are never compared. */
export function renameHeaders(fixture: Fixture, root: 'headers' | 'resHeaders'): Mutation[] {
  const entries = Object.entries(fixture[root] ?? {}).map(
    ([name, value]) => [name.toLowerCase(), value] as const,
  )
  const lowered = { ...fixture, [root]: Object.fromEntries(entries) }
  return entries.flatMap(([name, value]): Mutation[] => {
    if (name === 'content-type' || TRANSPORT_HEADERS.has(name)) return []
    const path = [root, name]
    const mutated = mendRules(renameKey(lowered, { kind: 'rename', path, places: [{ path, value }] }), [root])
    if (
      !mutated ||
      (root === 'headers' ? acceptsRequest(fixture, mutated) : acceptsResponse(mutated, fixture))
    )
      return []
    return [{ kind: 'rename', path, mutated, to: unusedName(fixture) }]
  })
}

/** Another value for each string of a reply that the API is held to exactly. An event's name is changed even without `strict`. */
export function revalueStrings(reply: Fixture, isStrict: boolean): Mutation[] {
  const { body } = compileResponse(reply)
  const to = unusedName(reply)
  return findSites(reply, 'res').flatMap(({ kind, path, places, events }): Mutation[] => {
    if (kind === 'rename' || !(isStrict || kind === 'name')) return []
    const exact = places.filter((place) => isExactString(body, place.path.slice(1)))
    if (exact.length === 0) return []
    const mutated = exact.reduce((edited, place) => editAt(edited, place.path, () => to), reply)
    return [{ kind: 'revalue', path, mutated, to, events, from: exact.map(({ value }) => value) }]
  })
}

function isExactString(
  expectation: Expectation | undefined,
  [step, ...rest]: readonly (string | number)[],
): boolean {
  if (expectation === undefined || !isExact(expectation)) return false
  const { example, like, keys, anyKey, items, anyItem } = expectation
  if (step === undefined) return typeof example === 'string' && !like
  return isExactString(
    typeof step === 'number' ? (items?.[step] ?? anyItem) : (keys?.get(step) ?? anyKey),
    rest,
  )
}
