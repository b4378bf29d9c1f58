import {
  compileRequest,
  compileResponse,
  type MessageContract,
  type RequestContract,
  type ResponseContract,
} from '../contract/compile/compile-message.ts'
import type { Expectation } from '../contract/compile/expectation.ts'
import { exampleRequest, exampleResponse, replyNames, replyOf } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { hasErrors, statusAsMeant } from '../contract/graphql/envelope.ts'
import { operationName } from '../contract/graphql/read-operation.ts'
import { executedOperation, selectedFields } from '../contract/graphql/selection.ts'
import { readBody } from '../contract/http/body.ts'
import { decodeFields } from '../contract/http/forms.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import { own } from '../contract/json.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { compareRequest, compareResponse } from '../contract/match/match-message.ts'
import { matchScalar } from '../contract/match/match-scalar.ts'
import type { Path } from '../contract/paths.ts'
import { parseRoute, type Route } from '../contract/routes/route.ts'
import { anyPath } from './any-path.ts'
import { compareBody } from './compare-body.ts'
import type { ExpectedReply } from './compare-reply.ts'
import type { Difference } from './difference.ts'
import { type Reply, readReply } from './digest/read-reply.ts'
import { shapeOf } from './digest/shape.ts'
import type { Exchange } from './exchange.ts'
import { fromFixture, inferExpectation } from './infer-expectation.ts'
import { type Routed, routeOfSegments } from './pair-routes.ts'

/** A fixture's own response, or one of its errors. */
export interface KnownResponse {
  fixture: Fixture
  error: string | undefined
  request: RequestContract
  view: string
  /** Of a GraphQL fixture: its `selectedFields`. */
  selected: Set<string> | undefined
  contract: ResponseContract
  /** What a mock is compared with, for each status that the response may have. */
  replies: ExpectedReply[]
}

/** The fixtures of one route. */
export interface KnownRoute extends Routed {
  paths: Set<string>
  responses: KnownResponse[]
  /** What in the fixtures' requests may choose the response's shape, and the keys of their bodies. */
  views: Set<string>
  sent: Set<string>
}

export function knownRoutes(fixtures: readonly Fixture[]): KnownRoute[] {
  const routes = new Map<string, KnownRoute>()
  for (const fixture of fixtures) {
    const { method, path, segments } = parseRoute(fixture.route as string) as Route
    const route = { ...routeOfSegments(method, segments), operation: operationName(fixture) }
    const key = JSON.stringify(route)
    const known: KnownRoute = routes.get(key) ?? {
      ...route,
      pattern: path,
      responses: [],
      views: new Set(),
      sent: new Set(),
    }
    routes.set(key, known)

    const example = exampleRequest(fixture)
    const read = (error?: string): Reply =>
      readReply({
        by: 'mock',
        origin: '',
        request: example,
        response: exampleResponse(replyOf(fixture, error)),
      })
    const { view = '', sent = [] } = read()
    known.paths.add(example.path)
    known.views.add(view)
    for (const key of sent) known.sent.add(key)
    const request = compileRequest(fixture)
    const document = request.graphql && executedOperation(readBody(example))
    const selected = document && new Set(selectedFields(document))
    for (const error of replyNames(fixture)) {
      const contract = compileResponse(replyOf(fixture, error))
      const { body, status, stream } = contract
      const statuses = (status?.rule.oneOf ?? [status?.example]) as number[]
      // A fixture may write JSON or events as text or bytes, and a mock's are read as data all the same.
      const expected =
        body &&
        (stream || hasData(contract)
          ? fromFixture(body)
          : inferExpectation(shapeOf([read(error).body ?? ''])))
      const replies = statuses.map((each) => ({
        status: document ? statusAsMeant(each, body?.example) : each,
        body: expected,
        count: 1,
      }))
      known.responses.push({ fixture, error, request, view, selected, contract, replies })
    }
  }
  return [...routes.values()]
}

/** The fixture responses that a recorded one may match: those with its status, and of those, the ones for its view if there are any. */
export function candidatesFor(
  { responses }: KnownRoute,
  response: ResponseMessage,
  view = '',
): KnownResponse[] {
  const alike = responses.filter((each) => hasStatus(each, response))
  return alike.some((each) => each.view === view) ? alike.filter((each) => each.view === view) : alike
}

/** How a request's query and body differ from a fixture's, by the rules for a mock's response. Each path is fit to save. */
export function compareSent(
  { request: contract }: KnownResponse,
  { request, unread }: Exchange,
): [string, Difference][] {
  const { query, body, graphql } = contract
  const sent = unread?.request || !hasData(contract) ? undefined : readBody(request)
  const parts: [Path, unknown, Expectation | undefined][] = [
    [['query'], decodeFields(request.search.slice(1)), graphql ? undefined : query],
    graphql
      ? [['req', 'variables'], own(sent, 'variables'), body?.keys?.get('variables')]
      : [['req'], sent, body],
  ]
  return parts.flatMap(([at, value, expected]) =>
    (value === undefined || !expected ? [] : compareBody(value, fromFixture(expected), { at })).map(
      (each): [string, Difference] => [anyPath(each.cause, at[0] === 'req' ? body : query), each],
    ),
  )
}

function hasData({ kind, body }: MessageContract): boolean {
  return kind !== 'text' && kind !== 'other' && body?.example !== ''
}

/** Under GraphQL, to have `errors` or none is part of the status. */
export function hasStatus({ contract, selected }: KnownResponse, response: ResponseMessage): boolean {
  if (selected && contract.forbidsErrors === hasErrors(readBody(response))) return false
  return !contract.status || matchScalar(contract.status, response.status, 'exact') === undefined
}

/** Responses may differ only in their requests or in their values, and one response must not count for all of them. */
export function likeliest(fitting: readonly KnownResponse[], exchange: Exchange): readonly KnownResponse[] {
  const takesRequest = (strictness: Strictness) => (each: KnownResponse) =>
    compareRequest(each.request, exchange.request, strictness).faults.every(({ kind }) => kind === 'route')
  const tests: ((each: KnownResponse) => boolean)[] = [
    takesRequest('shape'),
    takesRequest('exact'),
    ({ contract }) => compareResponse(contract, exchange.response).ok,
  ]
  return tests.reduce((left, test) => {
    const passed = left.length > 1 ? left.filter(test) : left
    return passed.length > 0 ? passed : left
  }, fitting)
}
