import { secrecyOf } from '../../contract/credentials/is-credential.ts'
import type { Redactor } from '../../contract/credentials/redactor.ts'
import { isObject, own, setOwn } from '../../contract/json.ts'
import { formatPath } from '../../contract/paths.ts'
import { compareBody } from '../../traffic/compare-body.ts'
import type { Replies } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import { type Shape, shapeOf, totalOf } from '../../traffic/digest/shape.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { inferExpectation } from '../../traffic/infer-expectation.ts'
import { type Call, toCall } from './call.ts'
import { countLeaves, type Outline, outline } from './outline.ts'

/** Real responses that one fixture can describe, and the mocks' responses that represent them. */
export interface Kind {
  real: Replies
  mocks: readonly Replies[]
}

const LONGEST_REQUEST = 4000

/** One real call, with what all the real responses of a kind have in common, as far as its mocks have it too. */
export function sumUp({ real, mocks }: Kind, redactor: Redactor): Call | undefined {
  const callsOf = (exchange: Exchange): Call[] =>
    [toCall(exchange, redactor)].filter((call) => typeof call !== 'string')
  const mocked = samplesOf(mocks)
  const { renamed, maps } = readMocks(mocked, real.shape)
  const guides = [...mocks.map(({ shape }) => shape), renamed]
  const outlineOf = (calls: readonly Call[]): Outline =>
    outline(
      { path: ['res'], real: [real.shape], values: calls.map(({ res }) => res), mocks: guides },
      { isStream: calls.every(({ stream }) => stream === 'sse'), maps },
    )

  // The request is that of a response which a client asks for too, and which shows the most.
  const views = new Set(mocked.map((mock) => readReply(mock).view))
  const calls = samplesOf([real])
    .flatMap((sample) =>
      callsOf(sample).map((call) => ({
        call,
        size: countLeaves(outlineOf([call]).body),
        isAsked: views.has(readReply(sample).view),
      })),
    )
    .sort((a, b) => Number(b.isAsked) - Number(a.isAsked) || b.size - a.size)
    .map(({ call }) => call)
  const [lead] = calls
  if (!lead) return undefined

  const theirs = mocked.flatMap(callsOf)
  const shaped = totalOf([real.shape])
  const read = Object.values(real.unread).reduce((rest, each) => rest - each, real.count)
  const hasBody = shaped > 0 && theirs.some(({ res }) => res !== undefined)
  // Text and an empty body have no shape, so nothing says that every response had the sample's.
  const outlined = hasBody && shaped >= read ? outlineOf(calls) : undefined
  const { body, rules = {}, mixed = hasBody ? ['res'] : [] } = outlined ?? {}
  const isLong = lead.operation === undefined && JSON.stringify(lead.req ?? '').length > LONGEST_REQUEST
  const warnings = new Set(isLong ? ['`req` is left out, since it is too long to read'] : [])
  for (const path of mixed)
    warnings.add(`\`${redactor.text(path)}\` is left out, since the real responses differ in its type`)
  for (const path of [...maps].filter((each) => `${each}.*` in rules))
    warnings.add(
      `the keys of \`${redactor.text(path)}\` are left out, as it seems to be a map; if they are fixed, delete its rule on \`.*\` and list them`,
    )
  const isShared = (part: 'headers' | 'resHeaders', name: string): boolean =>
    theirs.some((mock) => Object.hasOwn(mock[part], name))
  return {
    ...lead,
    req: isLong ? undefined : lead.req,
    // A test of the client may never sign in, yet the API asks for it.
    headers: pick(
      lead.headers,
      (name) => name === 'content-type' || secrecyOf(name) !== 'none' || isShared('headers', name),
    ),
    resHeaders: pick(lead.resHeaders, (name) => {
      const values = calls.map(({ resHeaders }) => own(resHeaders, name))
      if (name === 'content-type') return body !== undefined && new Set(values).size === 1
      const isAlways = real.count === calls.length && !values.includes(undefined)
      return isAlways && name !== 'set-cookie' && isShared('resHeaders', name)
    }),
    res: body,
    rules,
    warnings,
    isMocked: true,
  }
}

export function samplesOf(replies: readonly Replies[]): Exchange[] {
  return replies.flatMap(({ samples }) => [...samples.values()])
}

/**
 * `maps` has the paths of the objects whose other keys are guessed to be data. `renamed` is the mocks' bodies with the
 * real name beside each key that they have under another, without which `check` would see no rename.
 */
function readMocks(mocks: readonly Exchange[], real: Shape): { renamed: Shape; maps: Set<string> } {
  const maps = new Set<string>()
  const expected = inferExpectation(real)
  const bodies = mocks.map((mock) => {
    const { body } = readReply(mock)
    for (const difference of body === undefined ? [] : compareBody(body, expected)) {
      const { kind, path, cause, realKey, doubt } = difference
      const parent = path.slice(1, -1).reduce((outer, step) => own(outer, step as string | number), body)
      if (doubt === 'map') maps.add(formatPath(cause.slice(0, -1)))
      if (kind === 'event' && isObject(parent)) setOwn(parent, 'event', difference.real)
      else if (realKey !== undefined && isObject(parent)) setOwn(parent, realKey, difference.mock)
    }
    return body
  })
  return { renamed: shapeOf(bodies), maps }
}

function pick(fields: Record<string, unknown>, keeps: (name: string) => boolean): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => keeps(name)))
}
