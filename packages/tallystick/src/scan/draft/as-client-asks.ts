import { selectedFields, selectedPart } from '../../contract/graphql/selected-fields.ts'
import { isSuccess, type RouteTraffic } from '../../traffic/digest/digest.ts'
import { readReply, withJson } from '../../traffic/digest/read-reply.ts'
import { repliesOf } from './split-kinds.ts'

/**
 * A GraphQL operation's real traffic, as it would be for a client's own document: the replies that have every field which
 * that selects, less the rest. Nothing, if no success has them all.
 */
export function asClientAsks(real: RouteTraffic, mocks: readonly RouteTraffic[]): RouteTraffic | undefined {
  const [asking] = mocks
    .toSorted((a, b) => Number(a.replayed ?? false) - Number(b.replayed ?? false))
    .flatMap(({ statuses }) => [...statuses.values()].flatMap(({ samples }) => [...samples.values()]))
  const { operation, view } = asking ? readReply(asking) : {}
  if (!asking || !operation) return real
  const wanted = selectedFields(operation)
  const statuses = [...real.statuses].flatMap(([status, { samples }]) => {
    const kept = [...samples.values()].flatMap((sample) => {
      const reply = readReply(sample)
      const selected = new Set(reply.operation && selectedFields(reply.operation))
      if (reply.body === undefined || !wanted.every((field) => selected.has(field))) return []
      // The API's own variables are known to work.
      const request = reply.view === view ? sample.request : { ...sample.request, body: asking.request.body }
      return { ...sample, request, response: withJson(sample.response, selectedPart(reply.body, operation)) }
    })
    return kept.length > 0 ? [[status, repliesOf(kept)] as const] : []
  })
  return statuses.some(([status]) => isSuccess(status)) ? { ...real, statuses: new Map(statuses) } : undefined
}
