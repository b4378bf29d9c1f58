import type { IncomingHttpHeaders } from 'node:http'
import { compileRequest, compileResponse } from '../contract/compile/compile-message.ts'
import { TallystickError } from '../contract/errors.ts'
import { exampleRequest, replyOf } from '../contract/example.ts'
import type { Fixture, Given, StateReference } from '../contract/fixture.ts'
import type { BodyOf, ErrorName, Overrides } from '../contract/inferred.ts'
import { isFixtureLike } from '../contract/is-fixture-like.ts'
import { label } from '../contract/label.ts'
import { compareRequest, compareResponse } from '../contract/match/match-message.ts'
import { suggest } from '../contract/nearest.ts'
import { checkOptions } from '../contract/options.ts'
import { type AnyOverrides, OVERRIDABLE, override } from '../contract/override.ts'
import { acceptFixture, acceptSendable } from '../contract/validate-fixture.ts'
import { requireRoute } from '../contract/web-messages.ts'
import { witness } from '../contract/witness.ts'
import { openScope, planSetup, type Registry } from '../resources/open-scope.ts'
import { checkProviderOptions } from './check-provider-options.ts'
import { cookieJar } from './cookie-jar.ts'
import { freshener } from './freshen.ts'
import type { ProviderOptions } from './options.ts'
import { type Exchange, type Run, replay } from './replay.ts'
import { locate, type Target } from './target.ts'

export interface VerifyOptions<F, Name> extends Overrides<F, Name> {
  /** Expect this one of the fixture's `errors`. */
  error?: Name | undefined
  /** Joins the fixture's own `given`. An alias that it already has is replaced, or removed by `undefined`. */
  given?: Record<string, Given | undefined>
}

export interface Verified<Body> {
  status: number
  headers: IncomingHttpHeaders
  body: Body
}

export interface Provider {
  /**
   * Replays the fixture's `given`s, sends its request, and matches the reply. A mismatch rejects with `.mismatches`.
   *
   * @example
   * await api.verify(signInFixture, { req: { password: 'Wrong1234!' }, error: 'wrongPassword' })
   */
  verify<F extends Fixture, Name extends ErrorName<F> = never>(
    fixture: F,
    options?: VerifyOptions<NoInfer<F>, Name>,
  ): Promise<Verified<BodyOf<F, Name>>>
}

type AnyOptions = AnyOverrides & Pick<VerifyOptions<Fixture, string>, 'error' | 'given'>

/**
 * Holds a real API to fixtures.
 *
 * @example
 * const api = provider(app, { headers: { origin: 'http://localhost:5173' } })
 * await api.verify(signUpFixture)
 */
export function provider(target: Target, options: ProviderOptions = {}): Provider {
  checkProviderOptions(options)
  const { states = {}, headers = {}, unique = [], timeout = 10_000 } = options
  const endpointNow = locate(target)

  async function verify(value: Fixture, changes: AnyOptions = {}): Promise<Verified<unknown>> {
    checkOptions(changes, [...OVERRIDABLE, 'error', 'given'], 'verify')
    const original = requireRoute(acceptFixture(value), 'verify')
    const { error } = changes
    replyOf(original, error)
    const fixture = withChanges(original, changes)
    checkStates(fixture, states)

    const [endpoint, freshen] = [endpointNow(), freshener(unique)]
    const run: Run = {
      endpoint,
      timeout,
      freshen,
      headers: freshen(headers),
      jar: cookieJar(endpoint.origin),
      states: openScope(states),
      witness: witness(),
      replayed: new Map(),
    }
    const overridden = Object.keys(changes.headers ?? {}).map((name) => name.toLowerCase())
    const exchange = await replay(fixture, run, { error, overridden }).catch(async (failure: unknown) => {
      await run.states.close(failure)
      throw failure
    })
    await run.states.close()

    if (isProof(original, fixture, changes, exchange))
      run.witness('verified', original, error, exchange.filled)
    return { status: exchange.received.status, headers: exchange.received.nodeHeaders, body: exchange.body }
  }
  return { verify } as Provider
}

function withChanges(original: Fixture, changes: AnyOptions): Fixture {
  if (Object.keys(changes).every((key) => key === 'error')) return original
  const changed = override(original, changes, changes.error)
  if (changes.given === undefined) return acceptSendable(changed)
  const entries = Object.entries({ ...original.given, ...changes.given }).filter(
    ([, given]) => given !== undefined,
  )
  const { given } = acceptFixture({ route: 'GET /', given: Object.fromEntries(entries) }, label(original))
  return acceptSendable({ ...changed, given })
}

/** Refuses an unknown state before anything has been sent or set up. */
function checkStates(fixture: Fixture, states: Registry): void {
  for (const given of Object.values(fixture.given ?? {})) {
    if (isFixtureLike(given)) {
      checkStates(given, states)
      continue
    }
    const state = typeof given === 'string' ? given : (given as StateReference).state
    if (!Object.hasOwn(states, state)) {
      const hint = suggest(state, Object.keys(states))
      throw new TallystickError(
        `${label(fixture)} is given the unknown state \`${state}\`. Add it to the provider's \`states\`; ${hint}`,
      )
    }
    planSetup(states, [state])
  }
}

/** Overrides can mend a wrong fixture, and then a pass says nothing of the fixture itself. */
function isProof(original: Fixture, fixture: Fixture, changes: AnyOptions, { received }: Exchange): boolean {
  if (fixture === original) return true
  const reply = replyOf(original, changes.error)
  if ('res' in changes && !compareResponse(compileResponse(reply), received).ok) return false
  return (
    changes.error !== undefined ||
    compareRequest(compileRequest(original), exampleRequest(fixture), 'shape').ok
  )
}
