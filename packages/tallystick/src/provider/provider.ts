import type { IncomingHttpHeaders } from 'node:http'
import { compileRequest, compileResponse } from '../contract/compile/compile-message.ts'
import { hideInFailure } from '../contract/credentials/hide-in-failure.ts'
import { bullets, ContractError, checkOptions, TallystickError } from '../contract/errors.ts'
import { exampleRequest, replyOf } from '../contract/example.ts'
import { type Fields, type Fixture, type Given, isFixtureLike, type Problem } from '../contract/fixture.ts'
import { label } from '../contract/identity.ts'
import type { BodyOf, ErrorName, Overrides, VariantOption } from '../contract/inferred.ts'
import { isArray, isObject } from '../contract/json.ts'
import { compareByType, compareRequest, compareResponse } from '../contract/match/match-message.ts'
import { type AnyOverrides, OVERRIDABLE, override } from '../contract/overrides/override.ts'
import { covers } from '../contract/paths.ts'
import { checkHeaders } from '../contract/validate/check-message.ts'
import { reportInto } from '../contract/validate/report.ts'
import { acceptFixture, acceptSendable } from '../contract/validate/validate-fixture.ts'
import type { Variant } from '../contract/variants/variant.ts'
import { variantNamed } from '../contract/variants/variants.ts'
import { requireRoute } from '../contract/web-messages.ts'
import { suggest } from '../contract/wording.ts'
import { evidenceRecorder, type WireFacts } from '../evidence/record-evidence.ts'
import type { Basis } from '../evidence/replies.ts'
import type { Registry } from '../resources/define-fixture.ts'
import { checkDependencies, openScope, type Scope } from '../resources/scope.ts'
import { bindsByType } from './binds.ts'
import { cookieJar } from './cookie-jar.ts'
import { freshener, freshFixture } from './freshen.ts'
import { type Run, replay, stateOf } from './replay.ts'
import { locate, type Target } from './transport/target.ts'

export interface ProviderOptions {
  /** The provider states that a `given` may name. Each is a resource, and gets the `params` as a second argument. */
  states?: Registry | undefined
  /** Sent with every request. They replace a fixture's examples, but not its binds or overrides. */
  headers?: Fields | undefined
  /** Example strings, such as an email, that each `verify` replaces with a fresh variant. */
  unique?: readonly string[] | undefined
  /** Milliseconds that one request may take. Default: 10,000. */
  timeout?: number | undefined
}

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
   * Replays the fixture's `given`s, sends its request, and matches the response. A mismatch rejects with `.mismatches`.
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
 * Verifies a real API against fixtures.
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

    const record = evidenceRecorder()
    const freshen = freshener(unique)
    const endpoint = await open()
    const run: Run = {
      endpoint,
      timeout,
      freshen,
      headers: freshen(headers),
      jar: cookieJar(endpoint.origin),
      states: openScope(states),
      record,
      replayed: [],
      calls: [],
    }
    const overridden = Object.keys(changes.headers ?? {}).map((name) => name.toLowerCase())
    const source = { fixture: original, basis: basisOf(changes, variant) }
    const { outcome, facts } = await replay(fixture, run, { error, variant, overridden, source })
      .finally(endpoint.close)
      .catch((failure: unknown) =>
        tearDownAfter(
          failure instanceof ContractError
            ? hideInFailure(failure, run.calls, original)
            : (endpoint.crash?.() ?? failure),
          run.states,
        ),
      )
    await run.states.close()

    const isAsWritten = fixture === original && variant?.part !== 'req'
    const verified = isAsWritten
      ? facts
      : evidenceOf(freshFixture(original, freshen), fixture, facts, variant)
    if (verified) record('verified', original, verified)
    // The body's type is inferred from each caller's fixture, which the response has just matched.
    return { status: outcome.status, headers: outcome.resHeaders, body: outcome.res as never }
  }
  return { verify }
}

/** A failed clean-up is reported beside the failure, and must not remove the failure's `.mismatches`. */
async function tearDownAfter(failure: unknown, states: Scope): Promise<never> {
  await states.close(failure).catch((both: Error) => {
    throw failure instanceof ContractError ? Object.assign(both, { mismatches: failure.mismatches }) : both
  })
  throw failure
}

function basisOf(changes: AnyOptions, variant: Variant | undefined): Basis {
  if (Object.hasOwn(changes, 'res')) return 'other-reply'
  const mayEcho = changes.error === undefined && (variant?.part === 'req' || Object.hasOwn(changes, 'req'))
  return mayEcho ? 'types' : 'exact'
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

const LONGEST_TIMEOUT = 2 ** 31 - 1

function checkProviderOptions(options: ProviderOptions): void {
  checkOptions(options, ['states', 'headers', 'unique', 'timeout'], 'provider')
  const { states = {}, headers, unique = [], timeout = 1 } = options
  const problems: Problem[] = []
  const report = reportInto(problems)
  checkHeaders(headers, 'headers', report)
  if (!isObject(states)) report(['states'], 'must be an object of name to `defineFixture(…)`')
  if (!isArray(unique) || unique.some((text) => typeof text !== 'string' || text === '')) {
    report(['unique'], 'must be a list of strings that appear in the fixtures')
  }
  if (typeof timeout !== 'number' || !(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
    report(['timeout'], 'must be a number of milliseconds above 0')
  }
  if (problems.length > 0)
    throw new TallystickError(`The provider's options are not valid:\n${bullets(problems)}`)
}

/** Rejects an unknown state before anything has been sent or set up. */
export function checkStates(fixture: Fixture, states: Registry): void {
  for (const given of Object.values(fixture.given ?? {})) {
    if (isFixtureLike(given)) {
      checkStates(given, states)
      continue
    }
    const { state } = stateOf(given)
    if (!Object.hasOwn(states, state)) {
      const hint = suggest(state, Object.keys(states))
      throw new TallystickError(
        `${label(fixture)} is given the unknown state \`${state}\`. Add it to the provider's \`states\`; ${hint}`,
      )
    }
    checkDependencies(states, [state])
  }
}

/**
 * Overrides can fix a wrong fixture, and then a pass says nothing of the fixture itself. Returns how much
 * of `original` the call verified, or nothing when it does not count at all.
 */
function evidenceOf(
  original: Fixture,
  changed: Fixture,
  { error, request, response }: WireFacts,
  variant: Variant | undefined,
): WireFacts | undefined {
  if (error === undefined && !compareRequest(compileRequest(original), exampleRequest(changed), 'shape').ok)
    return undefined
  const contract = compileResponse(error === undefined ? bindsByType(original) : replyOf(original, error))
  const { ok, filled } = compareResponse(contract, response)
  const skippedBinds =
    error === undefined &&
    variant?.part === 'req' &&
    Object.keys(original.bind ?? {}).some((path) => covers('res', path) || covers('resHeaders', path))
  const facts = { error, request, response, fresh: original }
  if (ok && !skippedBinds) return { ...facts, filled }
  return compareByType(contract, response).ok ? { ...facts, variantsOnly: true } : undefined
}
