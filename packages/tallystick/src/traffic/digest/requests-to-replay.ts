import type { RequestMessage } from '../../contract/http/message.ts'
import { isSuccess, type RouteTraffic } from './digest.ts'

const MOST = 1000
const FOR_A_ROUTE = 3
const LARGEST_BODY = 16 * 1024

/** A few of each route's successful requests, every route's first before any route's second. */
export function requestsToReplay(routes: readonly RouteTraffic[]): RequestMessage[] {
  const requests = routes.map(({ statuses }) =>
    [...statuses]
      .flatMap(([status, { samples }]) => (isSuccess(status) ? [...samples.values()] : []))
      .filter(({ request, unread }) => !unread?.request && request.body.length <= LARGEST_BODY)
      .map(({ request }) => request),
  )
  const rounds = Array.from({ length: FOR_A_ROUTE }, (_, round) =>
    requests.flatMap((each) => each[round] ?? []),
  )
  return rounds.flat().slice(0, MOST)
}
