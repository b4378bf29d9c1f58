import { headerText, type RequestMessage } from '../contract/http/message.ts'
import { isPreflight, originGrants, preflightGrants } from '../mock/cors.ts'
import { type Outcome, turnAway } from './outcome.ts'

type Head = Pick<RequestMessage, 'method' | 'headers'>

const LOOPBACK = /^https?:\/\/(?:(?:[\w-]+\.)*localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/

/** Answers a preflight, leaves any other request to `answer`, and lets only allowed origins read the result. */
export async function applyCors(
  request: Head,
  origins: ReadonlySet<string>,
  answer: () => Promise<Outcome>,
): Promise<Outcome> {
  const origin = headerText(request.headers, 'origin')
  const isAllowed = origin !== undefined && (LOOPBACK.test(origin) || origins.has(origin))
  const advice = `Pages from ${origin} are not allowed; name their origin with --origin.`
  const preflight = (): Outcome => (isAllowed ? allowPreflight(request) : turnAway(403, advice))
  const outcome = isPreflight(request) ? preflight() : await answer()

  const { headers } = outcome.response
  if (origin !== undefined || !headers.has('vary')) {
    headers.set('vary', [...(headers.get('vary') ?? []), 'Origin, Prefer'])
  }
  if (origin === undefined) return outcome
  // A fixture's own grants are for the real API's origins, and must neither let in nor lock out one here.
  const grants = originGrants(origin, [...headers.keys()])
  for (const [name, value] of Object.entries(grants)) {
    if (isAllowed) headers.set(name, [value])
    else headers.delete(name)
  }
  return isAllowed || outcome.refused ? outcome : { ...outcome, note: `${outcome.note}. ${advice}` }
}

function allowPreflight({ headers: asked }: Head): Outcome {
  const grants = Object.entries(preflightGrants((name) => headerText(asked, name)))
  const headers = new Map(grants.map(([name, value]) => [name, [value]]))
  return { response: { status: 204, headers, body: '' }, note: 'preflight', refused: false }
}
