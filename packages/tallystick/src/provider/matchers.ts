import { compileRequest, compileResponse } from '../contract/compile/compile-message.ts'
import { hideInFailure } from '../contract/credentials/hide-in-failure.ts'
import { ContractError, checkOptions, TallystickError } from '../contract/errors.ts'
import { replyOf } from '../contract/example.ts'
import type { Fixture, Mismatch } from '../contract/fixture.ts'
import { typeMismatches } from '../contract/graphql/negotiate.ts'
import { selectedBy } from '../contract/graphql/selection.ts'
import { label, nameOfReply } from '../contract/identity.ts'
import type { VariantOption } from '../contract/inferred.ts'
import { explainResponse } from '../contract/match/describe-fault.ts'
import { compareByType, compareRequest, compareResponse } from '../contract/match/match-message.ts'
import { parseRoute } from '../contract/routes/route.ts'
import { acceptFixture } from '../contract/validate/validate-fixture.ts'
import { variantMismatches, variantNamed } from '../contract/variants/variants.ts'
import { acceptsAnyBody, wireOf } from '../evidence/drift-hooks.ts'
import { evidenceRecorder } from '../evidence/record-evidence.ts'
import { reportReply } from '../evidence/replies.ts'
import { bindsByType } from './binds.ts'
import { describeFailure } from './check-reply.ts'
import { readSupertest, type SupertestExchange } from './read-supertest.ts'

interface MatcherResult {
  pass: boolean
  message(): string
}

/**
 * Adds `toMatchFixture`, which checks a supertest call's method, path and response and, unless an error is
 * named, that the body sent had the shape of `req`.
 *
 * @example
 * expect.extend(matchers)
 * expect(await request(app).post('/api/users').send(createUserFixture.req)).toMatchFixture(createUserFixture)
 */
export const matchers = {
  toMatchFixture(
    this: { isNot?: boolean },
    received: unknown,
    value: Fixture,
    options: { error?: string | undefined } & VariantOption = {},
  ): MatcherResult {
    checkOptions(options, ['error', 'variant'], 'toMatchFixture')
    const { error } = options
    const fixture = acceptFixture(value)
    const variant = variantNamed(fixture, options.variant, error)
    const exchange = readSupertest(received)
    const { request, response } = exchange
    const stated = error === undefined ? bindsByType(fixture) : replyOf(fixture, error)
    // A test's own query may select less than the response states. Then it passes, but does not verify the fixture.
    const reply = selectedBy(request, stated)
    const contract = compileResponse(reply)
    if (exchange.isReplyLost && (contract.body || contract.absent.some(([root]) => root === 'res'))) {
      throw new TallystickError(
        `Supertest keeps no copy of a response that is multipart, unbuffered or read by \`.parse()\`, so check ${label(fixture)} with \`api.verify\`.`,
      )
    }
    const arrived = wireOf('provider').reply(fixture, error, response)
    const exact = compareResponse(contract, arrived)
    const verdict = variant?.part === 'req' && !exact.ok ? compareByType(contract, arrived) : exact
    const ofRequest = requestMismatches(fixture, exchange, error === undefined && !acceptsAnyBody())
    const mismatches = [
      ...ofRequest,
      ...verdict.mismatches(),
      ...typeMismatches(reply, request, response),
      ...(variant ? variantMismatches(variant, fixture, variant.part === 'req' ? request : response) : []),
    ]

    const call = { request, response, pattern: parseRoute(fixture.route ?? '')?.path }
    const basis = reply !== stated ? 'other-reply' : variant?.part === 'req' ? 'types' : 'exact'
    const isItsReply = !this?.isNot && ofRequest.length === 0
    const isAccepted = isItsReply && reportReply({ fixture, error, basis, ...call, mismatches })

    const name = nameOfReply(fixture, error)
    if (mismatches.length > 0 && !isAccepted) {
      const cause = explainResponse(verdict, response)
      const text = `The API call does not match ${name}:\n${describeFailure(mismatches, cause)}`
      return {
        pass: false,
        message: () => hideInFailure(new ContractError(text, mismatches), [call], fixture).message,
      }
    }
    const verified = exact.ok && reply === stated ? { filled: exact.filled } : { variantsOnly: true as const }
    if (!this?.isNot) evidenceRecorder()('verified', fixture, { ...verified, error, request, response })
    return { pass: true, message: () => `The API call matches ${name}, and should not.` }
  },
}

function requestMismatches(
  fixture: Fixture,
  { request, isBodyLost }: SupertestExchange,
  checksBody: boolean,
): Mismatch[] {
  if (checksBody && isBodyLost && fixture.req !== undefined) {
    throw new TallystickError(
      `Supertest keeps no copy of a multipart body, so check ${label(fixture)} with \`api.verify\`.`,
    )
  }
  const isChecked = (path: string): boolean =>
    path === 'route' || (checksBody && /^req\b|^headers\.content-type$/.test(path))
  return compareRequest(compileRequest(fixture), request, 'shape')
    .mismatches()
    .filter(({ path }) => isChecked(path))
}
