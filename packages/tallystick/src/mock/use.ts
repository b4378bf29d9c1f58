import { bullets, ContractError, checkOptions, TallystickError } from '../contract/errors.ts'
import { replyOf } from '../contract/example.ts'
import type { Fixture, Mismatch } from '../contract/fixture.ts'
import { label } from '../contract/identity.ts'
import type { Overrides, VariantOption } from '../contract/inferred.ts'
import { replyMisfits, requestMisfits } from '../contract/overrides/misfits.ts'
import { type AnyOverrides, OVERRIDABLE, override } from '../contract/overrides/override.ts'
import { REQUEST_ROOTS } from '../contract/validate/check-rules.ts'
import { acceptFixture, acceptSendable } from '../contract/validate/validate-fixture.ts'
import { withVariant } from '../contract/variants/variant.ts'
import { variantMismatches, variantNamed } from '../contract/variants/variants.ts'
import { requireRoute } from '../contract/web-messages.ts'
import { acceptsAnyBody } from '../evidence/drift-hooks.ts'
import { type MockReply, mockReply, type Stub, toStub } from './stub.ts'

export interface UseOptions<F, Name> extends Overrides<F, Name>, VariantOption {
  /** Answer with this one of the fixture's `errors`. */
  error?: Name | undefined
  /** Answer this often. `assert` fails if it was called less. */
  times?: number | undefined
  /** Milliseconds to wait before answering. `Infinity` never answers. */
  delay?: number | undefined
  /** Leave a stream open after its last event. */
  open?: boolean | undefined
  /** Milliseconds from one event of a stream to the next. */
  interval?: number | undefined
}

/** A stub that a test has put in front of the fixtures. */
export interface Use extends Stub {
  error: string | undefined
  response: MockReply
  times: number | undefined
  delay: number
  answered: number
}

export type AnyUseOptions = AnyOverrides &
  Pick<UseOptions<Fixture, string>, 'error' | 'variant' | 'times' | 'delay' | 'open' | 'interval'>

export function createUse(
  value: Fixture,
  options: AnyUseOptions,
  nameOf: (fixture: Fixture) => string | undefined,
): Use {
  checkOptions(options, [...OVERRIDABLE, 'error', 'variant', 'times', 'delay', 'open', 'interval'], 'use')
  const { error, times, delay = 0, open = false, interval = 0 } = options
  if (typeof open !== 'boolean') throw new TallystickError('`open` must be `true` or `false`.')
  if (times !== undefined && !(Number.isInteger(times) && times > 0)) {
    throw new TallystickError('`times` must be a whole number above 0.')
  }
  for (const [option, value] of Object.entries({ delay, interval })) {
    if (typeof value !== 'number' || !(value >= 0))
      throw new TallystickError(`\`${option}\` must be a number of milliseconds.`)
  }

  const fixture = requireRoute(acceptFixture(value), 'use')
  const name = nameOf(fixture) ?? label(fixture)
  const reply = replyOf(fixture, error)
  const changed = acceptSendable(override(fixture, options, error))
  const changedReply = replyOf(changed, error)
  if ('res' in options) {
    refuseMisfits(
      replyMisfits(reply, changedReply),
      `The \`res\` override is not a response of ${name}`,
      'For other keys or types, change the fixture.',
    )
  }
  if (error === undefined && REQUEST_ROOTS.some((root) => root in options) && !acceptsAnyBody()) {
    refuseMisfits(
      requestMisfits(fixture, changed),
      `The override is not a request of ${name}`,
      'For a request that the API rejects, name its `error`. For one that it accepts, change the fixture.',
    )
  }

  const variant = variantNamed(fixture, options.variant, error)
  if (variant?.part === 'req') {
    throw new TallystickError(
      `\`${variant.name}\` is a variant of the request, and ${name} already accepts it. \`use\` takes one of \`variants(fixture, 'res')\`.`,
    )
  }
  const response = mockReply(variant ? withVariant(changedReply, variant) : changedReply, open, interval)
  if ((open || interval > 0) && !response.stream) {
    throw new TallystickError(
      `\`${open ? 'open' : 'interval'}\` is for a stream, but this response of ${name} is not a stream. A stream has a type such as \`text/event-stream\` in \`resHeaders\`, and a list as its \`res\`. For a slow response, use \`delay\`, and for one that never comes, \`delay: Infinity\`.`,
    )
  }
  if (variant && variantMismatches(variant, fixture, response).length > 0)
    throw new TallystickError(
      `The \`res\` override removes the field that the variant \`${variant.name}\` of ${name} changes.`,
    )
  return { ...toStub(fixture, name, changed), error, response, times, delay, answered: 0 }
}

function refuseMisfits(mismatches: Mismatch[], heading: string, advice: string): void {
  if (mismatches.length === 0) return
  throw new ContractError(
    `${heading}:\n${bullets(mismatches)}\nAn override may change values and the length of arrays. ${advice}`,
    mismatches,
  )
}
