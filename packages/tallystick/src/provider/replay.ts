import type { IncomingHttpHeaders } from 'node:http'
import type { HttpCall } from '../contract/credentials/redactor.ts'
import { bullets, ContractError, InvalidFixtureError, TallystickError } from '../contract/errors.ts'
import { exampleRequest, replyOf } from '../contract/example.ts'
import {
  type Fields,
  type Fixture,
  type Given,
  isFixtureLike,
  type StateReference,
} from '../contract/fixture.ts'
import { typeMismatches } from '../contract/graphql/negotiate.ts'
import { selectedBy } from '../contract/graphql/selection.ts'
import { knownCodings, type Message } from '../contract/http/message.ts'
import { nameOfReply } from '../contract/identity.ts'
import { jsonEqual } from '../contract/json.ts'
import { parseRoute } from '../contract/routes/route.ts'
import { streamOf } from '../contract/streams/format.ts'
import { readReply } from '../contract/streams/read-reply.ts'
import { streamReader } from '../contract/streams/read-stream.ts'
import { REQUEST_ROOTS, RESPONSE_ROOTS } from '../contract/validate/check-rules.ts'
import { acceptSendable } from '../contract/validate/validate-fixture.ts'
import { type Variant, withVariant } from '../contract/variants/variant.ts'
import { variantMismatches } from '../contract/variants/variants.ts'
import { wireOf } from '../evidence/drift-hooks.ts'
import type { RecordEvidence, WireFacts } from '../evidence/record-evidence.ts'
import { type Basis, reportReply } from '../evidence/replies.ts'
import type { Scope } from '../resources/scope.ts'
import { applyBindings, resolveBinds } from './binds.ts'
import { boundContract, checkReply, describeFailure } from './check-reply.ts'
import { type CookieJar, cookieHint } from './cookie-jar.ts'
import { type Freshen, freshFixture } from './freshen.ts'
import { requestHeaders } from './request-headers.ts'
import type { Endpoint } from './transport/endpoint.ts'
import { send } from './transport/send.ts'

/** What the requests of one `verify` share, and no other `verify` sees. */
export interface Run {
  endpoint: Endpoint
  headers: Fields
  timeout: number
  jar: CookieJar
  states: Scope
  freshen: Freshen
  record: RecordEvidence
  /** The fixtures replayed as a `given`. */
  replayed: { given: Fixture; outcome: Outcome }[]
  /** What was sent and received so far, whose credentials a failure must not quote. */
  calls: HttpCall[]
}

interface Step {
  error?: string | undefined
  /** Of the request, to send, or of the response, to expect. */
  variant?: Variant | undefined
  /** Header names that the test has set or removed. */
  overridden?: readonly string[]
  /** How a `given` is called in messages: the chain of aliases that leads to it. */
  within?: string
  /** The fixture before the test's overrides, and how much its response says of that. */
  source?: { fixture: Fixture; basis: Basis }
}

/** What a `given`'s placeholders can reach: the request with its fresh and bound values, and the response. */
interface Outcome extends Pick<Fixture, 'params' | 'query' | 'headers' | 'req'> {
  status: number
  resHeaders: IncomingHttpHeaders
  res: unknown
  /** The cookies that the response set. */
  cookies: Record<string, string>
}

/** Sets up a fixture's `given`s, sends its request, and checks the response. */
export async function replay(
  fixture: Fixture,
  run: Run,
  { error, variant, overridden = [], within, source = { fixture, basis: 'exact' } }: Step,
): Promise<{ outcome: Outcome; facts: WireFacts }> {
  const name = nameOfReply(fixture, error)
  const givens = new Map<string, unknown>()
  for (const [alias, given] of Object.entries(fixture.given ?? {})) {
    givens.set(alias, await setUpGiven(given, run, `\`${alias}\` of ${within ?? name}`))
  }

  const whole = variant === undefined ? name : `${name}, variant \`${variant.name}\``
  const what = within === undefined ? whole : `${name} (the given ${within})`
  const fresh = freshFixture(fixture, run.freshen)
  const bindings = resolveBinds(fixture, REQUEST_ROOTS, givens, run.freshen)
  // An error is another response, and a variant another request: the response's binds are not about them.
  const isOwnReply = error === undefined && variant?.part !== 'req'
  const replyBindings = resolveBinds(fixture, isOwnReply ? RESPONSE_ROOTS : [], givens, run.freshen)
  const bound = applyBindings(fresh, bindings)
  if (bindings.length > 0) checkSendable(bound, what)

  const path = run.endpoint.prefix + exampleRequest({ route: bound.route, params: bound.params }).path
  const withheld = overridden.includes('cookie') ? [] : run.jar.withheldFrom(path)
  const headers = requestHeaders(bound, {
    defaults: run.headers,
    cookies: run.jar.cookiesFor(path),
    bound: bindings.flatMap(({ path: [root, header] }) => (root === 'headers' ? [header as string] : [])),
    overridden,
  })
  // Last of all, so that no bind, cookie or header of the provider puts back what the variant leaves out.
  const sent = variant?.part === 'req' ? withVariant({ ...bound, headers }, variant) : { ...bound, headers }
  const request = exampleRequest(sent)
  if (variant?.part === 'req' && variantMismatches(variant, fixture, request).length > 0)
    throw new TallystickError(
      `${what} cannot be sent: an override or a bind removed the field that the variant changes.`,
    )
  const call: HttpCall = { request, pattern: parseRoute(fixture.route ?? '')?.path }
  run.calls.push(call)
  const expected =
    variant?.part === 'req' ? selectedBy(request, replyOf(fresh, error)) : replyOf(fresh, error)
  const wire = wireOf('provider')
  const reply = await send(run.endpoint, wire.request(fixture, request), run.timeout, what, {
    isExpected: streamOf(expected) !== undefined,
    readerFor: (head) => streamReader(boundContract(expected, replyBindings), head, variant),
  })
  const response = { ...reply, ...wire.reply(fixture, error, reply) }
  call.response = response
  const cookies = run.jar.store(response.headers.get('set-cookie') ?? [], path)

  const { filled, mismatches, explanation } = checkReply(expected, replyBindings, response, variant)
  if (mismatches.length === 0) mismatches.push(...typeMismatches(expected, request, response))
  const isAccepted = reportReply({
    ...source,
    error,
    ...call,
    response,
    mismatches,
    fresh: run.freshen.variants,
  })
  if (mismatches.length > 0 && !isAccepted) {
    const causes = explanation + cookieHint(withheld, headers, mismatches) + compressionHint(response)
    throw new ContractError(
      `The API does not match ${what}:\n${describeFailure(mismatches, causes)}`,
      mismatches,
    )
  }
  const { params, query, req } = sent
  const { status, nodeHeaders: resHeaders } = response
  const res = readReply(response, { ...expected, errors: {} }, 'as-written')
  return {
    outcome: { params, query, headers: sent.headers, req, status, res, resHeaders, cookies },
    facts: { error, request, response, filled, fresh },
  }
}

function compressionHint({ headers, stop }: Message): string {
  const isHeldBack = typeof stop?.why === 'object' && knownCodings(headers).length > 0
  return isHeldBack
    ? '\nThe stream is compressed. Flush after each event, or turn compression off for it.'
    : ''
}

async function setUpGiven(given: Given, run: Run, within: string): Promise<unknown> {
  if (!isFixtureLike(given)) {
    const { state, params = {} } = stateOf(given)
    return run.states.acquire(state, run.freshen(params))
  }
  const earlier = run.replayed.find((each) => jsonEqual(each.given, given))
  if (earlier !== undefined) return earlier.outcome

  const { outcome, facts } = await replay(given, run, { within })
  run.record('verified', given, facts)
  run.replayed.push({ given, outcome })
  return outcome
}

/** A `given` that is no fixture names a state, with or without `params`. */
export function stateOf(given: Given): StateReference {
  return typeof given === 'string' ? { state: given } : (given as StateReference)
}

/** A bound value comes from outside, and may be one that its place cannot carry. */
function checkSendable(fixture: Fixture, what: string): void {
  const request = Object.entries(fixture).filter(
    ([field]) => field === 'route' || REQUEST_ROOTS.includes(field),
  )
  try {
    acceptSendable(Object.fromEntries(request))
  } catch (error) {
    if (!(error instanceof InvalidFixtureError)) throw error
    throw new TallystickError(`${what} cannot be sent with its bound values:\n${bullets(error.problems)}`)
  }
}
