import type { IncomingHttpHeaders } from 'node:http'
import { ContractError, TallystickError } from '../contract/errors.ts'
import { replyOf } from '../contract/example.ts'
import type { Fixture, Given } from '../contract/fixture.ts'
import type { BodyOf, ErrorName, Overrides, VariantOption } from '../contract/inferred.ts'
import { isObject } from '../contract/json.ts'
import { checkOptions } from '../contract/options.ts'
import { type AnyOverrides, OVERRIDABLE, override } from '../contract/overrides/override.ts'
import { acceptFixture, acceptSendable } from '../contract/validate/validate-fixture.ts'
import { variantNamed } from '../contract/variants/variant-named.ts'
import { requireRoute } from '../contract/web-messages.ts'
import { label } from '../contract/wording/label.ts'
import { witness } from '../evidence/witness.ts'
import { openScope, type Scope } from '../resources/open-scope.ts'
import { checkStates } from './check-states.ts'
import { cookieJar } from './cookie-jar.ts'
import { evidenceOf } from './evidence-of.ts'
import { freshener, freshFixture } from './freshen.ts'
import { hideSecrets } from './hide-secrets.ts'
import type { ProviderOptions } from './options.ts'
import { checkProviderOptions } from './options.ts'
import { type Run, replay } from './replay.ts'
import { locate, type Target } from './transport/target.ts'

interface VerifyOptions<F, Name> extends Overrides<F, Name>, VariantOption {
  /** Expect this one of the fixture's `errors`. */
  error?: Name | undefined
  /** Joins the fixture's own `given`. An alias that it already has is replaced, or removed by `undefined`. */
  given?: Record<string, Given | undefined>
}

interface Verified<Body> {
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
   * await api.verify(inviteFixture, { variant: 'req.note missing' })
   */
  verify<F extends Fixture, Name extends ErrorName<F> = never>(
    fixture: F,
    options?: VerifyOptions<NoInfer<F>, Name>,
  ): Promise<Verified<BodyOf<F, Name>>>
}

type AnyOptions = AnyOverrides & Pick<VerifyOptions<Fixture, string>, 'error' | 'given' | 'variant'>

/**
 * Holds a real API to fixtures.
 *
 * @example
 * const api = provider(app, { headers: { origin: 'http://localhost:5173' } })
 * await api.verify(signUpFixture)
 *
 * @example
 * await provider({ fetch: () => Response.json({ up: true }) }).verify(healthFixture)
 */
export function provider(target: Target, options: ProviderOptions = {}): Provider {
  checkProviderOptions(options)
  const { states = {}, headers = {}, unique = [], timeout = 10_000 } = options
  const open = locate(target)

  async function verify(value: Fixture, changes: AnyOptions = {}): Promise<Verified<never>> {
    checkOptions(changes, [...OVERRIDABLE, 'error', 'given', 'variant'], 'verify')
    const original = requireRoute(acceptFixture(value), 'verify')
    const { error } = changes
    replyOf(original, error)
    const variant = variantNamed(original, changes.variant, error)
    const fixture = withChanges(original, changes)
    checkStates(fixture, states)

    const record = witness()
    const freshen = freshener(unique)
    const endpoint = await open()
    const run: Run = {
      endpoint,
      timeout,
      freshen,
      headers: freshen(headers),
      jar: cookieJar(endpoint.origin),
      states: openScope(states),
      witness: record,
      replayed: [],
      secrets: [],
    }
    const overridden = Object.keys(changes.headers ?? {}).map((name) => name.toLowerCase())
    const { request, received, body, filled } = await replay(fixture, run, { error, variant, overridden })
      .finally(endpoint.close)
      .catch((failure: unknown) =>
        tearDownAfter(
          failure instanceof ContractError
            ? hideSecrets(failure, run.secrets)
            : (endpoint.crash?.() ?? failure),
          run.states,
        ),
      )
    await run.states.close()

    const fresh = freshFixture(original, freshen)
    const isAsWritten = fixture === original && variant?.part !== 'req'
    const proven = isAsWritten ? { filled } : evidenceOf(fresh, fixture, received, { error, variant })
    if (proven) record('verified', original, { ...proven, error, request, response: received, fresh })
    // The body's type is inferred from each caller's fixture, which the reply has just matched.
    return { status: received.status, headers: received.nodeHeaders, body: body as never }
  }
  return { verify }
}

/** A failed clean-up is reported beside the failure, and must not cost the caller its `.mismatches`. */
async function tearDownAfter(failure: unknown, states: Scope): Promise<never> {
  await states.close(failure).catch((both: Error) => {
    throw failure instanceof ContractError ? Object.assign(both, { mismatches: failure.mismatches }) : both
  })
  throw failure
}

function withChanges(original: Fixture, changes: AnyOptions): Fixture {
  if (Object.keys(changes).every((key) => key === 'error' || key === 'variant')) return original
  const changed = override(original, changes, changes.error)
  if (changes.given === undefined) return acceptSendable(changed)
  if (!isObject(changes.given))
    throw new TallystickError('`given` must be an object, such as `{ user: signUpFixture }`.')
  const entries = Object.entries({ ...original.given, ...changes.given }).filter(
    ([, given]) => given !== undefined,
  )
  const { given } = acceptFixture({ route: 'GET /', given: Object.fromEntries(entries) }, label(original))
  return acceptSendable({ ...changed, given })
}
