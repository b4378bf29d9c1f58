import type { Fixture } from '../fixture.ts'
import type { Overrides } from '../inferred.ts'
import { checkOptions } from '../options.ts'
import { acceptFixture } from '../validate/validate-fixture.ts'
import { noteCopy } from './lineage.ts'
import { OVERRIDABLE, override } from './override.ts'

/**
 * A copy of a fixture with other values. Objects merge deeply, an array replaces, and `undefined` removes a key.
 *
 * @example
 * const grace = vary(signUpFixture, { req: { name: 'Grace' }, res: { user: { name: 'Grace' } } })
 */
export function vary<F extends Fixture>(fixture: F, overrides: Overrides<NoInfer<F>>): F {
  checkOptions(overrides, OVERRIDABLE, 'vary')
  const source = acceptFixture(fixture)
  const copy = acceptFixture(override(source, overrides))
  noteCopy(copy, source)
  return copy as F
}
