import type { HttpCall } from '../contract/credentials/redactor.ts'
import { bullets, InvalidFixtureError, TallystickError } from '../contract/errors.ts'
import { exampleRequest, replyOf } from '../contract/example.ts'
import {
  type Fields,
  type Fixture,
  type Given,
  isFixtureLike,
  type StateReference,
} from '../contract/fixture.ts'
import type { RequestMessage } from '../contract/http/message.ts'
import { label } from '../contract/identity.ts'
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
import type { RecordEvidence } from '../evidence/record-evidence.ts'
import type { Scope } from '../resources/scope.ts'
import { applyBindings, resolveBinds } from './binds.ts'
import { boundContract, checkReply } from './check-reply.ts'
import { type CookieJar, withCookieHint } from './cookie-jar.ts'
import { type Freshen, freshFixture } from './freshen.ts'
import { requestHeaders } from './request-headers.ts'
import type { Endpoint } from './transport/endpoint.ts'
import { type Received, send } from './transport/send.ts'

/** What the requests of one `verify` share, and no other `verify` sees. */
export interface Run {
  endpoint: Endpoint
  headers: Fields
  timeout: number
  jar: CookieJar
  states: Scope
  freshen: Freshen
  record: RecordEvidence
  /** The fixtures replayed as a `given`, each with what its placeholders can reach. */
  replayed: { given: Fixture; outcome: object }[]
  /** What was sent and received so far, whose credentials a failure must not quote. */
  calls: HttpCall[]
}

export interface Step {
  error?: string | undefined
  /** Of the request, to send, or of the reply, to expect. */
  variant?: Variant | undefined
  /** Header names that the test has set or removed. */
  overridden?: readonly string[]
  /** How a `given` is called in messages: the chain of aliases that leads to it. */
  within?: string
}

interface Replayed {
  /** As it was sent, with fresh and bound values. */
  sent: Fixture
  request: RequestMessage
  received: Received
  body: unknown
  /** The cookies that the reply set. */
  cookies: Record<string, string>
  filled: string[]
}

/** Sets up a fixture's `given`s, sends its request, and checks the reply. */
export async function replay(
  fixture: Fixture,
  run: Run,
  { error, variant, overridden = [], within }: Step,
): Promise<Replayed> {
  const name = label(fixture) + (error === undefined ? '' : `, error \`${error}\``)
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
    throw new TallystickError(`${what} cannot be sent: an override or a bind has taken its place away.`)
  const call: HttpCall = { request, pattern: parseRoute(fixture.route ?? '')?.path }
  run.calls.push(call)
  const expected = replyOf(fresh, error)
  const wire = wireOf('provider')
  const reply = await send(run.endpoint, wire.request(fixture, request), run.timeout, what, {
    isExpected: streamOf(expected) !== undefined,
    readerFor: (head) => streamReader(boundContract(expected, replyBindings), head, variant),
  })
  const received = { ...reply, ...wire.reply(fixture, error, reply) }
  call.response = received
  const cookies = run.jar.store(received.headers.get('set-cookie') ?? [], path)

  const filled = withCookieHint(withheld, headers, () =>
    checkReply(expected, replyBindings, received, what, variant),
  )
  return {
    sent,
    request,
    received,
    body: readReply(received, { ...expected, errors: {} }, 'as-written'),
    cookies,
    filled,
  }
}

async function setUpGiven(given: Given, run: Run, within: string): Promise<unknown> {
  if (!isFixtureLike(given)) {
    const { state, params = {} } = typeof given === 'string' ? { state: given } : (given as StateReference)
    return run.states.acquire(state, run.freshen(params))
  }
  const earlier = run.replayed.find((each) => jsonEqual(each.given, given))
  if (earlier !== undefined) return earlier.outcome

  const { sent, request, received, body, cookies, filled } = await replay(given, run, { within })
  run.record('verified', given, {
    request,
    response: received,
    filled,
    fresh: freshFixture(given, run.freshen),
  })
  const { params, query, headers, req } = sent
  const { status, nodeHeaders: resHeaders } = received
  const outcome = { params, query, headers, req, status, res: body, resHeaders, cookies }
  run.replayed.push({ given, outcome })
  return outcome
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
