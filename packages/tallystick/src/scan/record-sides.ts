import type { SuiteRun } from '../runners/reports/suite-run.ts'
import type { RunContext } from '../runners/runner.ts'
import { runnerOf } from '../runners/runner-of.ts'
import type { ApiDocument } from '../schemas/api-document.ts'
import { Digest, isSuccess, type RouteTraffic } from '../traffic/digest/digest.ts'
import type { Exchange, Replay } from '../traffic/exchange.ts'
import { assertRunnable, type Side } from '../workspace/sides/side.ts'

/** What one side's tests showed. The digest of a role that it does not have is empty. */
export interface Recorded {
  side: Side
  run: SuiteRun
  api: Digest
  mocks: Digest
  /** Set where the side is a file that represents the API. */
  document?: ApiDocument
  stated?: ApiDocument['stated']
}

const REPLAY = { most: 1000, forRoute: 3, bytes: 16 * 1024 }

/**
 * Runs each side's tests, one side at a time. The APIs go first, so that their requests can be replayed.
 * `listen` sees each exchange as it passes, and whether a digest may hold one of its values.
 */
export async function recordSides(
  sides: readonly Side[],
  context: RunContext,
  listen: (exchange: Exchange, isKept: boolean) => void,
  document?: ApiDocument,
): Promise<Recorded[]> {
  for (const side of sides) assertRunnable(side)
  const recorded: Recorded[] = []
  if (document) {
    const api = new Digest()
    for (const exchange of document.exchanges) listen(exchange, api.add(exchange))
    recorded.push({
      side: document.side,
      run: { files: [] },
      api,
      mocks: new Digest(),
      document,
      stated: document.stated,
    })
  }

  async function record(side: Side, known: readonly Recorded[]): Promise<Recorded> {
    const [api, mocks] = [new Digest(), new Digest({ keepsValues: document?.stated !== undefined })]
    const routes = side.consumes ? known.flatMap((each) => each.api.routes) : []
    const [replay, replies] = [requestsToReplay(routes), routes.flatMap(richestReply)]

    function onExchange(exchange: Exchange): void {
      // An API's own mocks replace other services, and a server that a client's test starts is not the API.
      if (exchange.by === 'api' ? !side.provides : !side.consumes) return
      listen(exchange, (exchange.by === 'api' ? api : mocks).add(exchange))
    }

    const run = await runnerOf(side).run(side, { ...context, recorder: { onExchange, replay, replies } })
    return { side, api, mocks, run }
  }

  for (const side of sides.toSorted((a, b) => Number(b.provides) - Number(a.provides))) {
    context.say(`Running the tests of ${side.name}…`)
    const first = await record(side, recorded)
    const needsReplies = lacksOwnReplies(first)
    if (needsReplies)
      context.say(`Running the tests of ${side.name} again, now that its API's responses are known…`)
    recorded.push(needsReplies ? await record(side, [...recorded, first]) : first)
  }
  return recorded
}

/** Whether a suite that tests both the API and its client has a mocked function that could not be compared without the API's responses. */
function lacksOwnReplies({ api, mocks }: Recorded): boolean {
  const replies = mocks.routes.flatMap(({ statuses }) => [...statuses.values()])
  return api.routes.length > 0 && replies.some(({ unread }) => unread.transformed)
}

/** A few of each route's accepted requests and a few of its rejected ones, every route's first before any route's second. */
export function requestsToReplay(routes: readonly RouteTraffic[]): Replay[] {
  const interleave = (lists: Replay[][]): Replay[] =>
    Array.from({ length: REPLAY.forRoute }, (_, round) => lists.flatMap((each) => each[round] ?? [])).flat()
  const requestsOf = ({ statuses }: RouteTraffic, takes: (status: number) => boolean): Replay[] =>
    interleave(
      [...statuses]
        .filter(([status]) => takes(status))
        .map(([status, { samples }]) =>
          [...samples.values()]
            .filter(({ request, unread }) => !unread?.request && request.body.length <= REPLAY.bytes)
            .map(({ request }) => (isSuccess(status) ? request : { ...request, isRejected: true })),
        ),
    )
  return [isSuccess, (status: number) => status >= 400].flatMap((takes) =>
    interleave(routes.map((route) => requestsOf(route, takes))).slice(0, REPLAY.most),
  )
}

/** A route's longest success, which is the least likely to have an empty list where another has items. */
function richestReply({ statuses, pattern }: RouteTraffic): Exchange[] {
  return [...statuses]
    .flatMap(([status, { samples }]) => (isSuccess(status) ? [...samples.values()] : []))
    .filter(({ unread }) => !unread?.response)
    .sort((a, b) => b.response.body.length - a.response.body.length)
    .slice(0, 1)
    .map((sample) => ({ ...sample, pattern }))
}
