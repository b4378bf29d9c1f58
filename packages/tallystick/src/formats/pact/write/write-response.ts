import { compileResponse } from '../../../contract/compile/compile-message.ts'
import type { Expectation } from '../../../contract/compile/expectation.ts'
import { exampleResponse } from '../../../contract/example.ts'
import type { Reply } from '../../../contract/fixture.ts'
import { matchScalar } from '../../../contract/match/match-scalar.ts'
import type { MatcherList, PactInteraction } from '../pact-document.ts'
import type { Lose } from './lose.ts'
import { sections, writeMessage } from './write-message.ts'

const STATUSES = Array.from({ length: 400 }, (_, i) => 200 + i)
const CLASSES = {
  success: [200, 299],
  redirect: [300, 399],
  clientError: [400, 499],
  serverError: [500, 599],
  error: [400, 599],
}

export function writeResponse(reply: Reply, lose: Lose): PactInteraction['response'] {
  const example = exampleResponse(reply)
  const contract = compileResponse({ ...reply, status: example.status })
  const { matchingRules, ...message } = writeMessage(contract, example, lose)
  const status = contract.status && statusMatchers(contract.status)
  return { status: example.status, ...message, matchingRules: sections({ status, ...matchingRules }) }
}

/** There are few statuses, so any rule can be turned into the list of those that pass it. */
function statusMatchers(expectation: Expectation): Record<string, MatcherList> | undefined {
  const passing = STATUSES.filter((status) => matchScalar(expectation, status, 'exact') === undefined)
  if (passing.length < 2) return undefined
  const isClass = ([from = 0, to = 0]: number[]): boolean =>
    passing[0] === from && passing.at(-1) === to && passing.length === to - from + 1
  const status = Object.entries(CLASSES).find(([, range]) => isClass(range))?.[0] ?? passing
  return { $: { combine: 'AND', matchers: [{ match: 'statusCode', status }] } }
}
