import {
  compileRequest,
  compileResponse,
  type MessageContract,
} from '../../../contract/compile/compile-message.ts'
import type { Expectation } from '../../../contract/compile/expectation.ts'
import { exampleRequest, exampleResponse } from '../../../contract/example.ts'
import type { Fixture, Reply } from '../../../contract/fixture.ts'
import { askForTypenames } from '../../../contract/graphql/selection.ts'
import { toBase64, toBytes, toText } from '../../../contract/http/bytes.ts'
import { headerText, type Message } from '../../../contract/http/message.ts'
import { isObject } from '../../../contract/json.ts'
import { literalPattern } from '../../../contract/match/formats.ts'
import { matchScalar } from '../../../contract/match/match-scalar.ts'
import { fillPath, type Route } from '../../../contract/routes/route.ts'
import { type Warn, warnAt } from '../../notes.ts'
import {
  ANY_SEGMENT,
  formatPactPath,
  type MatcherList,
  type PactInteraction,
  type PactMessage,
} from '../pact-document.ts'
import { leafRegexes } from './leaf-matchers.ts'
import { writeBodyRules } from './write-body-rules.ts'
import { writeFields } from './write-fields.ts'

export function writeRequest(fixture: Fixture, route: Route, warn: Warn): PactInteraction['request'] {
  const contract = compileRequest({ ...fixture, req: askForTypenames(fixture) })
  const example = exampleRequest(fixture)
  if (contract.graphql)
    warn('Pact compares `req.query` as text, and does not fail a response for its `errors`')
  const query = contract.query && writeFields(contract.query, 'query', warn)
  const { matchingRules, ...message } = writeMessage(contract, example, warn)
  const { method, path } = example
  const all = { path: pathMatchers(route, contract.params, warn), query: query?.rules, ...matchingRules }
  return { method, path, query: unlessEmpty(query?.values), ...message, matchingRules: sections(all) }
}

/** Pact has no parameters, so their rules make one regex for the whole path. */
function pathMatchers(route: Route, params: Expectation, warnOuter: Warn): MatcherList | undefined {
  let varies = false
  const segments = route.segments.map((segment) => {
    const fill = (value: unknown): string =>
      literalPattern(fillPath({ ...route, segments: [segment] }, { [segment.param ?? '']: value }).slice(1))
    const param = segment.param === undefined ? undefined : (params.keys?.get(segment.param) ?? params.anyKey)
    if (param === undefined) return fill('')
    const warn = warnAt(['params', segment.param as string], warnOuter)
    const regexes = leafRegexes(param, warn)
    if (regexes.length === 0 && !param.like) return fill(param.example)
    varies = true
    if (regexes.length > 1) warn('has several checks, of which the path keeps the last')
    if (regexes.length > 0 && encodeURIComponent(String(param.example)) !== String(param.example))
      warn('has a rule for its decoded text, which Pact applies to the encoded path')
    const regex = regexes.at(-1)?.replace(/^\^|(?<!\\)\$$/g, '')
    return `${regex === undefined ? ANY_SEGMENT : `(?:${regex})`}${fill('')}`
  })
  return varies
    ? { combine: 'AND', matchers: [{ match: 'regex', regex: `^/${segments.join('/')}$` }] }
    : undefined
}

const STATUSES = Array.from({ length: 400 }, (_, i) => 200 + i)
const CLASSES = {
  success: [200, 299],
  redirect: [300, 399],
  clientError: [400, 499],
  serverError: [500, 599],
  error: [400, 599],
}

export function writeResponse(reply: Reply, warn: Warn): PactInteraction['response'] {
  const example = exampleResponse(reply)
  const contract = compileResponse({ ...reply, status: example.status })
  const { matchingRules, ...message } = writeMessage(contract, example, warn)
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

type Rules = Record<string, MatcherList>
type Sections = NonNullable<PactMessage['matchingRules']>

/** The headers and body of a request or a response. `example` is the message as a fixture would send it. */
function writeMessage(contract: MessageContract, example: Message, warn: Warn): PactMessage {
  const isRequest = contract.side === 'request'
  const root = isRequest ? 'headers' : 'resHeaders'
  for (const path of contract.absent) warnAt(path, warn)('must be `absent`, which Pact cannot say')
  const { values: headers, rules: header } = writeFields(contract.headers, root, warn)
  const type = headerText(example.headers, 'content-type')
  const rules: Rules = {}
  const body = writeBody(contract, example, rules, warn)
  // A response that specifies no type may have any kind of JSON or of text.
  if (isRequest && type !== undefined && (contract.kind === 'multipart' || !('content-type' in headers)))
    headers['content-type'] = [contract.kind === 'text' ? 'text/plain' : type]
  return { headers: unlessEmpty(headers), body, matchingRules: sections({ header, body: rules }) }
}

/** The sections that have something in them. */
function sections(all: Partial<Sections>): Sections | undefined {
  const filled = Object.entries(all).filter(([, section]) => unlessEmpty(section))
  return unlessEmpty(Object.fromEntries(filled) as Sections)
}

export function unlessEmpty<T extends object>(value: T | undefined): T | undefined {
  return value !== undefined && Object.keys(value).length > 0 ? value : undefined
}

function writeBody(
  { body, kind, side, stream }: MessageContract,
  example: Message,
  rules: Rules,
  warnOuter: Warn,
): PactMessage['body'] {
  if (body === undefined) return undefined
  if (body.example === '') return { content: '' }
  const root = side === 'request' ? 'req' : 'res'
  const warn = warnAt([root], warnOuter)
  const contentType = headerText(example.headers, 'content-type')
  const asBytes = { content: toBase64(toBytes(example.body)), contentType, encoded: 'base64' } as const
  if (body.rule.optional) warn('is `optional`, which Pact cannot say, so it is required')

  if (stream) {
    warn('is a stream, of which Pact gets the exact text and no rules, and whose end its verifier waits for')
    return { content: toText(example.body), contentType, encoded: false }
  }
  if (kind === 'multipart') {
    warn('is a multipart form, of which Pact gets the example and no rules')
    return asBytes
  }
  if (kind === 'form') {
    const form = writeFields(body, root, warnOuter)
    for (const [name, list] of Object.entries(form.rules)) {
      const key = formatPactPath([name])
      if (key === undefined)
        warn(`has the field \`${name}\`, which Pact's paths cannot spell, so its matcher is left out`)
      else rules[key] = list
    }
    const pairs = Object.entries(form.values).flatMap(([name, values]) =>
      values.map((value): [string, string] => [name, value]),
    )
    if (pairs.length === 0) warn('is a form with no fields, which Pact takes for an empty body')
    return { content: new URLSearchParams(pairs).toString(), contentType, encoded: false }
  }
  if (kind !== 'json' && isObject(body.example)) {
    const bytes = body.keys?.get('base64')
    if (bytes === undefined || bytes.like || Object.keys(bytes.rule).length > 0)
      warn('is binary, so Pact compares it exactly')
    if (asBytes.content === '') warn('has no bytes, which Pact takes for an empty body')
    return asBytes
  }
  if (/xml\b/.test(contentType ?? '')) warn('is XML, which Pact compares as a tree and not as text')
  const content = writeBodyRules(body, { path: [root], base: 1, isCovered: false, rules, warn: warnOuter })
  // Left bare, a JSON string could be read as the text of some JSON, and null as no body.
  const isAmbiguous = kind === 'json' && (typeof content === 'string' || content === null)
  return isAmbiguous ? asBytes : { content, contentType, encoded: false }
}
