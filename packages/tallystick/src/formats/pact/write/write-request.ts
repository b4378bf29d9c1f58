import { compileRequest } from '../../../contract/compile/compile-message.ts'
import type { Expectation } from '../../../contract/compile/expectation.ts'
import { exampleRequest } from '../../../contract/example.ts'
import type { Fixture } from '../../../contract/fixture.ts'
import { literalPattern } from '../../../contract/match/literal-pattern.ts'
import { fillPath, type Route } from '../../../contract/routes/route.ts'
import type { MatcherList, PactInteraction } from '../pact-document.ts'
import { ANY_SEGMENT } from '../patterns.ts'
import { leafRegexes } from './leaf-matchers.ts'
import { type Lose, loseAt } from './lose.ts'
import { writeFields } from './write-fields.ts'
import { sections, unlessEmpty, writeMessage } from './write-message.ts'

export function writeRequest(fixture: Fixture, route: Route, lose: Lose): PactInteraction['request'] {
  const contract = compileRequest(fixture)
  const example = exampleRequest(fixture)
  if (contract.graphql) lose('Pact compares `req.query` as text, and does not fail a reply for its `errors`')
  const query = contract.query && writeFields(contract.query, 'query', lose)
  const { matchingRules, ...message } = writeMessage(contract, example, lose)
  return {
    method: example.method,
    path: example.path,
    query: unlessEmpty(query?.values),
    ...message,
    matchingRules: sections({
      path: pathMatchers(route, contract.params, lose),
      query: query?.rules,
      ...matchingRules,
    }),
  }
}

/** Pact has no parameters, so their rules make one regex for the whole path. */
function pathMatchers(route: Route, params: Expectation, loseAny: Lose): MatcherList | undefined {
  let varies = false
  const segments = route.segments.map((segment) => {
    const fill = (value: unknown): string =>
      literalPattern(fillPath({ ...route, segments: [segment] }, { [segment.param ?? '']: value }).slice(1))
    const param = segment.param === undefined ? undefined : (params.keys?.get(segment.param) ?? params.anyKey)
    if (param === undefined) return fill('')
    const lose = loseAt(['params', segment.param as string], loseAny)
    const regexes = leafRegexes(param, lose)
    if (regexes.length === 0 && !param.like) return fill(param.example)
    varies = true
    if (regexes.length > 1) lose('has several checks, of which the path keeps the last')
    if (regexes.length > 0 && encodeURIComponent(String(param.example)) !== String(param.example))
      lose('has a rule for its decoded text, which Pact applies to the encoded path')
    const regex = regexes.at(-1)?.replace(/^\^|(?<!\\)\$$/g, '')
    return `${regex === undefined ? ANY_SEGMENT : `(?:${regex})`}${fill('')}`
  })
  return varies
    ? { combine: 'AND', matchers: [{ match: 'regex', regex: `^/${segments.join('/')}$` }] }
    : undefined
}
