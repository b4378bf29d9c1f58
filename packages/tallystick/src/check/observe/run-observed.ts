import { Redactor } from '../../contract/credentials/redactor.ts'
import { exampleRequest, exampleResponse } from '../../contract/example.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { readBody } from '../../contract/http/body.ts'
import type { ResponseMessage } from '../../contract/http/message.ts'
import { visitJson } from '../../contract/json.ts'
import { fingerprint } from '../../evidence/evidence.ts'
import type { SuiteRun } from '../../runners/reports/suite-run.ts'
import type { Schemas } from '../../schemas/load-schemas.ts'
import { Digest, isSuccess } from '../../traffic/digest/digest.ts'
import { partExchange } from '../../traffic/digest/read-reply.ts'
import type { Exchange, Recorder, Replay } from '../../traffic/exchange.ts'
import { type KnownRoute, knownRoutes } from '../../traffic/known-routes.ts'
import type { Role, Side } from '../../workspace/sides/side.ts'
import { errorField } from './departures.ts'
import { saveCalls } from './no-fixture.ts'
import { observeApi } from './observe-api.ts'
import { observeMocks } from './observe-mocks.ts'
import type { Observer } from './tallies.ts'

const MOST_ERROR_FIELDS = 2000
const DEEPEST_ERROR_FIELD = 6
const UNKNOWN_ID = '999999999'

/** Runs a side's tests, and compares its traffic with the fixtures as it arrives, in the roles in which it is observed. */
export async function runObserved(
  side: Side,
  fixtures: readonly Fixture[],
  root: string,
  run: (recorder?: Recorder) => Promise<SuiteRun>,
  schemas?: Schemas,
): Promise<SuiteRun> {
  if (!side.observed) return run()
  const routes = knownRoutes(fixtures)
  const observerOf = (role: Role): Observer =>
    role === 'provider' ? observeApi(routes) : observeMocks(routes, root, schemas)
  const observers = new Map(side.observed.map((role) => [role, observerOf(role)]))
  const operations = new Set(routes.flatMap(({ operation }) => operation ?? []))
  const digests = new Map(side.observed.map((role) => [role, new Digest()]))
  const recordedRoles = new Set<Role>()
  const errorFields = new Set<string>()
  const redactor = new Redactor()
  const result = await run({
    onExchange(exchange) {
      if (exchange.untied !== undefined) return
      redactor.learn(exchange)
      const role = exchange.by === 'api' ? 'provider' : 'consumer'
      if (!exchange.replayed) {
        recordedRoles.add(role)
        digests.get(role)?.add(exchange)
      }
      if (role === 'provider' && observers.has(role)) noteErrorFields(exchange.response, errorFields)
      // A fixture with no `protocol` is compared with a GraphQL exchange as it came.
      const split = operations.size > 0 ? partExchange(exchange) : []
      const parts = split.filter(({ operation = '' }) => operations.has(operation))
      for (const each of parts.length > 0 ? parts : [exchange]) observers.get(role)?.add(each)
    },
    ...(observers.has('consumer') && {
      replay: fixtures.flatMap(requestsToReplay),
      replies: routes.flatMap(richestReply),
    }),
  })
  const responses = routes.flatMap((route) => route.responses)
  const closed = await Promise.all([...observers.values()].map((observer) => observer.close()))
  return {
    ...withoutCredentials(result, redactor),
    observed: {
      side,
      heard: [...recordedRoles],
      fixtures: fixtures.map(fingerprint),
      tallies: closed.flatMap((tallies) => responses.map((each) => tallies.sorted(each))),
      errorFields: [...errorFields].sort(),
      calls: [...digests].flatMap(([role, digest]) => saveCalls(role, digest, routes, redactor)),
    },
  }
}

/** A fixture's request. Its errors have none, so for those, one for an unknown record and one with no login or fields. */
function requestsToReplay(fixture: Fixture): Replay[] {
  const request = exampleRequest(fixture)
  if (!fixture.errors || fixture.protocol) return [request]
  const params = Object.fromEntries(Object.keys(fixture.params ?? {}).map((name) => [name, UNKNOWN_ID]))
  const bare = { route: fixture.route, params: fixture.params, ...(fixture.req !== undefined && { req: {} }) }
  const refused = [...(fixture.params ? [{ ...fixture, params }] : []), bare].map(exampleRequest)
  return [request, ...refused.map((each) => ({ ...each, isRejected: true as const }))]
}

/** The longest success among a route's fixtures. */
function richestReply({ responses, pattern, operation }: KnownRoute): Exchange[] {
  return responses
    .filter(({ error }) => error === undefined)
    .map(({ fixture }) => ({ request: exampleRequest(fixture), response: exampleResponse(fixture) }))
    .filter(({ response }) => isSuccess(response.status))
    .sort((a, b) => b.response.body.length - a.response.body.length)
    .slice(0, 1)
    .map((messages) => ({ by: 'api', origin: '', pattern, operation, ...messages }))
}

function noteErrorFields(response: ResponseMessage, fields: Set<string>): void {
  if (response.status < 400) return
  visitJson(readBody(response), (value, path) => {
    if (fields.size >= MOST_ERROR_FIELDS || path.length >= DEEPEST_ERROR_FIELD) return false
    fields.add(errorField(['res', ...path], value))
    return true
  })
}

/** A failing test often quotes the response that it got. */
function withoutCredentials({ files, failure }: SuiteRun, redactor: Redactor): SuiteRun {
  const hide = (text: string): string => redactor.text(text)
  return {
    files: files.map((file) => ({
      ...file,
      message: file.message && hide(file.message),
      assertionResults: file.assertionResults.map((test) => ({
        ...test,
        failureMessages: test.failureMessages?.map(hide),
      })),
    })),
    ...(failure && { failure: { ...failure, output: hide(failure.output) } }),
  }
}
