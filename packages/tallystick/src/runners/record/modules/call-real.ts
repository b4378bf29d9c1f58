import {
  type RequestMessage,
  type ResponseMessage,
  TRANSPORT_HEADERS,
} from '../../../contract/http/message.ts'
import { tryParseJson, visitJson } from '../../../contract/json.ts'
import type { Exchange } from '../../../traffic/exchange.ts'
import {
  findLikelyRoute,
  matchesOf,
  pairRoutes,
  type Routed,
  routeOfCall,
} from '../../../traffic/pair-routes.ts'
import { confine } from '../confine.ts'
import { type Serialized, serialize } from '../recorder.ts'
import { snapshot, toJson } from './snapshot.ts'

/** What a real function asked of the API and made of the responses. It is JSON, so that test files can share it. */
export interface RealCall {
  requests: Answered[]
  /** What it returned, or threw where it was rejected. `null` if it did neither. */
  result?: unknown
}

interface Answered extends Pick<Exchange, 'origin' | 'pattern'> {
  request: Serialized<RequestMessage>
  /** Absent where the API is not known to answer this route. */
  reply?: { status: number; body: unknown } | undefined
}

export type Sample = Routed & { response: ResponseMessage }

/** A function that pages through a list would never reach the end of one response. */
const MOST_REQUESTS = 8
/** Any error will do to see where a function puts its body. Clients retry a 500, and log in again on a 401. */
const REJECTION = { status: 422, body: { tallystick: { refused: 'sample' } } }

/** Calls a function in the sandbox, and answers it as the API would. `isRejected` has the API answer with an error. */
export async function callReal(
  real: (...args: unknown[]) => unknown,
  args: unknown[],
  samples: readonly Sample[],
  isRejected: boolean,
): Promise<RealCall> {
  const requests: Answered[] = []

  function answer(request: RequestMessage, origin: string): ResponseMessage | undefined {
    if (requests.length >= MOST_REQUESTS) return undefined
    const { sample, pattern } = findSample(request, args, samples)
    const response = isRejected ? asJson(REJECTION) : (sample?.response ?? asJson({ status: 200, body: {} }))
    const text = process.getBuiltinModule('node:buffer').Buffer.from(response.body).toString()
    const reply = { status: response.status, body: text === '' ? undefined : (tryParseJson(text) ?? text) }
    const isKnown = isRejected || sample !== undefined
    requests.push({ origin, pattern, request: serialize(request), reply: isKnown ? reply : undefined })
    return response
  }

  const outcome = await confine(() => real(...(snapshot(args) as unknown[])), { answer })
  const result = Reflect.get(outcome ?? {}, isRejected ? 'error' : 'value')
  // A key with no value is still one that the function made.
  return { requests, result: JSON.parse(toJson(snapshot(result), null)) }
}

function asJson({ status, body }: { status: number; body: unknown }): ResponseMessage {
  return { status, headers: new Map([['content-type', ['application/json']]]), body: JSON.stringify(body) }
}

/** Where no route spells a path out, a segment that is one of the arguments is a parameter, as `ada` in `/users/ada`. */
function findSample(
  request: RequestMessage,
  args: unknown[],
  samples: readonly Sample[],
): { sample: Sample | undefined; pattern?: string } {
  const routeOf = (pattern?: string): Routed => routeOfCall({ request, origin: '', pattern })
  const sampleOf = (call: Routed): Sample | undefined => {
    const [paired] = pairRoutes([call], [samples])
    return paired?.real ?? paired?.likely ?? matchesOf(call, samples)[0]?.real
  }
  const literal = sampleOf(routeOf())
  if (literal) return { sample: literal }
  const given = new Set<string>()
  visitJson(args, (value) => typeof value !== 'string' || given.add(value).add(encodeURIComponent(value)))
  const pattern = request.path.replace(/[^/]+/g, (segment, at) => (given.has(segment) ? `:p${at}` : segment))
  const sample = pattern === request.path ? undefined : sampleOf(routeOf(pattern))
  return sample ? { sample, pattern } : { sample: findLikelyRoute(routeOf(), samples) }
}

export function toSamples(replies: readonly Exchange[]): Sample[] {
  return replies.map((exchange) => {
    // The body is as it was decompressed.
    const headers = new Map([...exchange.response.headers].filter(([name]) => !TRANSPORT_HEADERS.has(name)))
    return { ...routeOfCall(exchange), response: { ...exchange.response, headers } }
  })
}
