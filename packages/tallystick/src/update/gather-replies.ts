import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deserialize } from 'node:v8'
import { TallystickError } from '../contract/errors.ts'
import type { Fixture } from '../contract/fixture.ts'
import { VERIFY_HEADER } from '../contract/http/message.ts'
import { compareByType } from '../contract/match/match-message.ts'
import { excerptOutput } from '../diagnostics/excerpt.ts'
import { fingerprint } from '../evidence/evidence.ts'
import { ACCEPT_FILE, REPLIES, type ReportedReply } from '../evidence/replies.ts'
import { withScratch } from '../process/supervisor.ts'
import { hasFailed } from '../runners/reports/suite-run.ts'
import type { RunContext } from '../runners/runner.ts'
import { runnerOf } from '../runners/runner-of.ts'
import { isSuccess } from '../traffic/digest/digest.ts'
import { partExchange, readReply } from '../traffic/digest/read-reply.ts'
import type { Exchange } from '../traffic/exchange.ts'
import {
  candidatesFor,
  type KnownResponse,
  type KnownRoute,
  knownRoutes,
  likeliest,
} from '../traffic/known-routes.ts'
import { findRoute, routeOfCall } from '../traffic/pair-routes.ts'
import type { Side } from '../workspace/sides/side.ts'

export interface Gathered {
  replies: ReportedReply[]
  /** Of an observed API: responses with a status that their route's fixtures lack. They count only where no other came. */
  otherwise: ReportedReply[]
  /** The first test that failed, if any did. */
  failure?: string | undefined
}

/** Runs the tests of each API once, and finds the fixture of each response. */
export async function gatherReplies(
  sides: readonly Side[],
  fixtures: readonly Fixture[],
  context: RunContext,
): Promise<Gathered> {
  const gathered: Gathered = { replies: [], otherwise: [] }
  for (const side of sides) {
    context.say(`Running the tests of ${side.name}…`)
    const routes = side.observed?.includes('provider') && knownRoutes(fixtures.filter(({ route }) => route))
    const recorder = routes ? { onExchange: (each: Exchange) => observe(each, routes, gathered) } : undefined
    const before = gathered.replies.length
    const { files, failure } = await withScratch(async (folder) => {
      // A command may be a task runner, which would cache a run that passed only because of this.
      if (side.runner !== 'command') writeFileSync(join(folder, ACCEPT_FILE), '')
      const run = await runnerOf(side).run(side, { ...context, recorder, env: { [REPLIES]: folder } })
      gathered.replies = gathered.replies.concat(readReplies(folder))
      return run
    })
    if (!failure) continue
    if (gathered.replies.length === before && files.every((file) => file.assertionResults.length === 0)) {
      const output = excerptOutput(files.find(({ message }) => message)?.message ?? failure.output)
      throw new TallystickError(`The tests of ${side.name} did not start, so nothing was updated.\n${output}`)
    }
    gathered.failure ??= files.find(hasFailed)?.name ?? side.name
  }
  return gathered
}

function readReplies(folder: string): ReportedReply[] {
  // What follows the last line break is empty, or was cut off when its worker was killed.
  return readdirSync(folder)
    .filter((name) => name.endsWith('.replies'))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n').slice(0, -1))
    .map((line) => deserialize(Buffer.from(line, 'base64')))
}

function observe(whole: Exchange, routes: readonly KnownRoute[], { replies, otherwise }: Gathered): void {
  // `verify` has already reported its own calls, with their fixtures.
  if (whole.by !== 'api' || whole.unread?.response || whole.request.headers.has(VERIFY_HEADER)) return
  for (const exchange of partExchange(whole)) {
    const route = findRoute(routeOfCall(exchange), routes) ?? findRoute(routeOfCall(whole), routes)
    if (!route) continue
    const { request, response, pattern } = exchange
    const { status, view = '' } = readReply(exchange)
    const replyTo = ({ fixture, error }: KnownResponse): ReportedReply => ({
      fixture: fingerprint(fixture),
      error,
      basis: 'types',
      isObserved: true,
      mismatches: [],
      request,
      response,
      pattern,
    })
    // Another view, such as another GraphQL selection, has another shape with no change to the API.
    const isComparable = (each: KnownResponse): boolean =>
      !each.contract.stream && (each.view === view || (!each.selected && !isSuccess(status)))
    const candidates = candidatesFor(route, response, view)
    if (candidates.length > 0)
      replies.push(...nearest(candidates.filter(isComparable), exchange).map(replyTo))
    else if (isSuccess(status) || status >= 500)
      otherwise.push(
        ...route.responses.filter((each) => each.error === undefined && isComparable(each)).map(replyTo),
      )
  }
}

/** The fixture responses that differ least from what the API sent, as `check` would choose. */
function nearest(candidates: readonly KnownResponse[], exchange: Exchange): readonly KnownResponse[] {
  if (candidates.length < 2) return candidates
  const counts = candidates.map(({ contract }) => compareByType(contract, exchange.response).faults.length)
  const fewest = Math.min(...counts)
  const best = candidates.filter((_, i) => counts[i] === fewest)
  return likeliest(best, exchange)
}
