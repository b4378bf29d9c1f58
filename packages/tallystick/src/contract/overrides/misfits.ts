import { boundHeaders } from '../compile/bound-headers.ts'
import { compileRequest, compileResponse } from '../compile/compile-message.ts'
import { placeRules, ruleAt } from '../compile/expectation.ts'
import { exampleBody, exampleRequest, exampleResponse } from '../example.ts'
import type { Fixture, Mismatch, Reply } from '../fixture.ts'
import { isArray } from '../json.ts'
import { compareRequest, compareResponse } from '../match/match-message.ts'
import { parsePath } from '../paths.ts'

/** Where a changed copy's request is more than the fixture's own with other values and lengths. */
export function requestMisfits(fixture: Fixture, changed: Fixture): Mismatch[] {
  const contract = compileRequest(fixture)
  // A bound header with no example is in no example request, so it is asked for only where an override has touched it.
  const stillBound = new Map(boundHeaders(changed))
  for (const [name, expectation] of boundHeaders(fixture))
    if (!stillBound.has(name)) contract.headers.keys?.set(name, expectation)
  const request = exampleRequest(changed)
  const misfits = compareRequest(contract, request, 'any-value').mismatches()
  if (misfits.length > 0) return misfits
  // A test may choose another length, unless a `min` says that the API rejects it.
  const rules = placeRules(fixture.rules)
  return compareRequest(contract, request)
    .mismatches()
    .filter(
      ({ path, actual }) =>
        isArray(actual) && actual.length < (ruleAt(rules, parsePath(path) ?? [])?.min ?? 0),
    )
}

/** The same for a response. */
export function replyMisfits(reply: Reply, changed: Reply): Mismatch[] {
  const contract = compileResponse(exampleBody(reply) === undefined ? { ...reply, res: '' } : reply)
  const comparison = { strictness: 'any-value', allowsExtraKeys: false } as const
  return compareResponse(contract, exampleResponse(changed), comparison).mismatches()
}
