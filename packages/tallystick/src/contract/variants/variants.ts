import { TallystickError } from '../errors.ts'
import { replyOf } from '../example.ts'
import type { Fixture } from '../fixture.ts'
import type { ErrorOption } from '../inferred.ts'
import { checkOptions } from '../options.ts'
import { acceptFixture } from '../validate/validate-fixture.ts'
import { variantsOf } from './variants-of.ts'

/**
 * The names of the cases that a fixture's rules allow beside its example: `optional` left out, `nullable` as
 * `null`, `min: 0` empty, and each other `oneOf` value. With `error`, those of that error's reply.
 *
 * @example
 * test.for(variants(inviteFixture, 'req'))('accepts %s', (variant) => api.verify(inviteFixture, { variant }))
 */
export function variants<F extends Fixture>(
  fixture: F,
  part: 'req' | 'res',
  options: ErrorOption<NoInfer<F>> = {},
): string[] {
  checkOptions(options, ['error'], 'variants')
  if (part !== 'req' && part !== 'res')
    throw new TallystickError("`variants` takes a fixture, and then `'req'` or `'res'`.")
  const valid = acceptFixture(fixture)
  replyOf(valid, options.error)
  return variantsOf(valid, part, options.error).map(({ name }) => name)
}
