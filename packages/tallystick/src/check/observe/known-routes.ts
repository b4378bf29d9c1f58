import {
  compileRequest,
  compileResponse,
  type RequestContract,
  type ResponseContract,
} from '../../contract/compile/compile-message.ts'
import { exampleRequest, exampleResponse, replyOf } from '../../contract/example.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { hasErrors } from '../../contract/graphql/has-errors.ts'
import { operationName } from '../../contract/graphql/operation-name.ts'
import { operationOf } from '../../contract/graphql/operation-of.ts'
import { selectedFields } from '../../contract/graphql/selected-fields.ts'
import { readBody } from '../../contract/http/body.ts'
import type { ResponseMessage } from '../../contract/http/message.ts'
import type { Strictness } from '../../contract/match/fault.ts'
import { compareByType, compareRequest, compareResponse } from '../../contract/match/match-message.ts'
import { parseRoute, type Route, routeKey } from '../../contract/routes/route.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import type { Routed } from '../../traffic/pair/align.ts'

/** A fixture's own response, or one of its errors. */
export interface KnownResponse {
  fixture: Fixture
  error: string | undefined
  request: RequestContract
  view: string
  /** Of a GraphQL fixture: its `selectedFields`. */
  selected: Set<string> | undefined
  contract: ResponseContract
}

/** The fixtures of one route. */
export interface KnownRoute extends Routed {
  /** With no empty segment, since most routers take a trailing slash or leave it. */
  route: Route
  responses: KnownResponse[]
  /** What in the fixtures' requests may choose the reply's shape, and the keys of their bodies. */
  views: Set<string>
  sent: Set<string>
}

export function knownRoutes(fixtures: readonly Fixture[]): KnownRoute[] {
  const routes = new Map<string, KnownRoute>()
  for (const fixture of fixtures) {
    const written = parseRoute(fixture.route as string) as Route
    const route = { ...written, segments: written.segments.filter(({ param, text }) => param ?? text) }
    const operation = operationName(fixture)
    const key = JSON.stringify([routeKey(route), operation])
    const known: KnownRoute = routes.get(key) ?? {
      route,
      operation,
      method: route.method,
      pattern: route.path,
      template: route.segments.map(({ param, text }) => (param ? undefined : text.toLowerCase())),
      paths: new Set(),
      responses: [],
      views: new Set(),
      sent: new Set(),
    }
    routes.set(key, known)

    const request = exampleRequest(fixture)
    const { view = '', sent = [] } = readReply({
      by: 'api',
      origin: '',
      request,
      response: exampleResponse(fixture),
    })
    known.paths.add(request.path)
    known.views.add(view)
    for (const key of sent) known.sent.add(key)
    const document = operationOf(fixture)
    const selected = document && new Set(selectedFields(document))
    for (const error of [undefined, ...Object.keys(fixture.errors ?? {})]) {
      const contract = compileResponse(replyOf(fixture, error))
      known.responses.push({ fixture, error, request: compileRequest(fixture), view, selected, contract })
    }
  }
  return [...routes.values()]
}

/** Under GraphQL, to have `errors` or none is part of the status. */
export function hasStatus({ contract, selected }: KnownResponse, response: ResponseMessage): boolean {
  if (selected && contract.forbidsErrors === hasErrors(readBody(response))) return false
  const { faults } = compareByType(
    { ...contract, absent: [] },
    { status: response.status, headers: new Map(), body: '' },
  )
  return !faults.some(({ at }) => at[0] === 'status')
}

/** Responses may differ only in their requests or in their values, and one reply must not pass for them all. */
export function likeliest(fitting: readonly KnownResponse[], exchange: Exchange): readonly KnownResponse[] {
  const takesRequest = (strictness: Strictness) => (each: KnownResponse) =>
    compareRequest(each.request, exchange.request, strictness).faults.every(({ kind }) => kind === 'route')
  const tests: ((each: KnownResponse) => boolean)[] = [
    ({ view }) => view === readReply(exchange).view,
    takesRequest('shape'),
    takesRequest('exact'),
    ({ contract }) => compareResponse(contract, exchange.response).ok,
  ]
  return tests.reduce((left, test) => {
    const passed = left.length > 1 ? left.filter(test) : left
    return passed.length > 0 ? passed : left
  }, fitting)
}
