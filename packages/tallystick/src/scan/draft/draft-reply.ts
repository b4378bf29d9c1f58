import type { Rule } from '../../contract/fixture.ts'
import { toHeaderLines } from '../../contract/http/message.ts'
import { isObject, own, setOwn } from '../../contract/json.ts'
import { streamFormat } from '../../contract/streams/stream-format.ts'
import type { Call } from '../../formats/har/mark/mark-call.ts'
import type { Secrets } from '../../formats/har/mark/secrets.ts'
import { compareBody } from '../../traffic/compare/compare-body.ts'
import { isStale } from '../../traffic/compare/departure.ts'
import type { Replies } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import { type Shape, shapeOf } from '../../traffic/digest/shape.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { markExchange } from './mark-exchange.ts'
import { countLeaves, outlineBody, totalOf } from './outline-body.ts'

export interface DraftReply {
  /** One real call, with no more than the draft states. */
  call: Call
  rules: Record<string, Rule>
  /** The paths at which the real replies disagree, and `req` if it is too long to read. */
  leftOut: string[]
}

const LONGEST_REQUEST = 4000

/** What a route's real replies of one kind have in common, as far as its mocks have it too. */
export function draftReply(
  real: Replies,
  mocks: readonly Replies[],
  secrets: Secrets,
): DraftReply | undefined {
  const mocked = mocks.flatMap(({ samples }) => [...samples.values()])
  const guides = [...mocks.map(({ shape }) => shape), shapeOf(mocked.map((mock) => mend(mock, real.shape)))]
  const sizeOf = (call: Call): number =>
    countLeaves(outlineBody(real.shape, [call.res], guides, hasEvents(call)).body)
  const views = new Set(mocked.map((mock) => readReply(mock).view))
  // The request is that of a reply which a client asks for too, and which shows the most.
  const calls = [...real.samples.values()]
    .flatMap((sample) => {
      const call = markExchange(sample, secrets)
      return call ? { call, size: sizeOf(call), isAsked: views.has(readReply(sample).view) } : []
    })
    .sort((a, b) => Number(b.isAsked) - Number(a.isAsked) || b.size - a.size)
    .map(({ call }) => call)
  const [lead] = calls
  if (!lead) return undefined

  const theirs = mocked.flatMap((mock) => markExchange(mock, secrets) ?? [])
  const { body, rules, mixed } = outlineReply(real, calls, theirs, guides)
  const isShared = (part: 'headers' | 'resHeaders', name: string): boolean =>
    theirs.some((mock) => Object.hasOwn(mock[part], name))
  const isLong = lead.operation === undefined && JSON.stringify(lead.req ?? '').length > LONGEST_REQUEST
  const call = {
    ...lead,
    req: isLong ? undefined : lead.req,
    // A test of the client may never sign in, yet the API asks for it.
    headers: pick(lead.headers, (name) => isNeeded(name, secrets) || isShared('headers', name)),
    resHeaders: pick(lead.resHeaders, (name) => {
      if (name === 'content-type') return body !== undefined && calls.every(hasTypeOf(lead))
      const isAlways = real.count === calls.length && calls.every(({ resHeaders }) => name in resHeaders)
      return isAlways && name !== 'set-cookie' && isShared('resHeaders', name)
    }),
    res: body,
  }
  return { call, rules, leftOut: isLong ? ['req', ...mixed] : mixed }
}

function outlineReply(
  { shape, count, unread }: Replies,
  calls: readonly Call[],
  theirs: readonly Call[],
  guides: readonly Shape[],
): ReturnType<typeof outlineBody> {
  const none = { body: undefined, rules: {}, mixed: [] }
  // Text and an empty body have no shape, so nothing says that every reply had the sample's.
  if (totalOf(shape) === 0 || theirs.every(({ res }) => res === undefined)) return none
  const read = count - Object.values(unread).reduce((sum, each) => sum + each, 0)
  if (totalOf(shape) < read) return { ...none, mixed: ['res'] }
  const bodies = calls.map(({ res }) => res)
  return outlineBody(shape, bodies, guides, calls.every(hasEvents))
}

/** A mock's body with the real name beside each key that it has under another. Without it, `check` would see no rename. */
function mend(mock: Exchange, real: Shape): unknown {
  const { body } = readReply(mock)
  for (const departure of body === undefined ? [] : compareBody(body, [real])) {
    const { path, realKey, mock: value } = departure
    const parent = path.slice(1, -1).reduce((outer, step) => own(outer, step as string | number), body)
    if (departure.kind === 'event' && isObject(parent)) setOwn(parent, 'event', departure.real)
    if (isStale(departure) && realKey !== undefined && isObject(parent)) setOwn(parent, realKey, value)
  }
  return body
}

function hasEvents({ resHeaders }: Call): boolean {
  return streamFormat(toHeaderLines(Object.entries(resHeaders))) === 'sse'
}

function isNeeded(header: string, secrets: Secrets): boolean {
  return header === 'content-type' || secrets.secrecyOf(header) !== 'none'
}

function hasTypeOf(lead: Call): (call: Call) => boolean {
  return ({ resHeaders }) => resHeaders['content-type'] === lead.resHeaders['content-type']
}

function pick(fields: Record<string, unknown>, keeps: (name: string) => boolean): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => keeps(name)))
}
