import type { Redactor } from '../../contract/credentials/redactor.ts'
import { groupBy } from '../../contract/group-by.ts'
import { showRoute } from '../../contract/identity.ts'
import { own } from '../../contract/json.ts'
import { partExchange } from '../digest/read-reply.ts'
import type { Exchange } from '../exchange.ts'
import { type Call, toCall } from './call.ts'
import { type MockedRoute, mockedCalls } from './mocked-calls.ts'
import { outlineMaps } from './outline.ts'
import { draftRoute } from './route.ts'
import { type Collector, type NamedCall, toFixtures } from './to-fixtures.ts'

/** One item of a recording. `name` is what a reader calls it, such as `entry 3`, and `skipped` why it gets no draft. */
export type Recorded =
  | { name: string; exchange: Exchange; skipped?: string | undefined }
  | { name: string; exchange?: undefined; skipped: string }

/**
 * Drafts a fixture for each distinct exchange of a recording. `redactor` must have learned from all of them, since a
 * credential may stand in the open before an exchange names it.
 */
export function draftRecording(
  recording: Iterable<Recorded>,
  redactor: Redactor,
  collector: Collector,
): void {
  const calls: NamedCall[] = []
  for (const { name, exchange, skipped } of recording) {
    for (const call of exchange && !skipped ? partExchange(exchange).map(toWholeCall) : [skipped as string]) {
      if (typeof call !== 'string') calls.push({ ...call, item: `${name} (${showRoute(call)})` })
      else collector.skip(exchange ? `${name} (${draftRoute(exchange, redactor).route})` : name, call)
    }
  }
  for (const route of groupBy(calls, (call) => `${call.origin} ${showRoute(call)}`).values())
    toFixtures(route, collector)

  function toWholeCall(exchange: Exchange): Call | string {
    const call = toCall(exchange, redactor)
    if (typeof call === 'string') return call
    if (own(call.req, 'query') === undefined && own(own(call.req, 'extensions'), 'persistedQuery'))
      return 'it is a persisted query, whose hash does not say what it selects'
    if (call.stream) return call
    const { body, rules } = outlineMaps(call.res)
    return { ...call, res: body, rules }
  }
}

/** Drafts the fixtures of a route that clients mock: only what both sides showed, since `check` asks each for all that a fixture has. */
export function draftMocked(
  item: string,
  route: MockedRoute,
  redactor: Redactor,
  collector: Collector,
): void {
  const calls = mockedCalls(route, redactor)
  if (typeof calls === 'string') collector.skip(item, calls)
  else
    toFixtures(
      calls.map((call) => ({ ...call, item })),
      collector,
    )
}
