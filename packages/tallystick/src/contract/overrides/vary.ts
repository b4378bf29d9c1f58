import { checkOptions } from '../errors.ts'
import type { Fixture } from '../fixture.ts'
import type { Overrides } from '../inferred.ts'
import { acceptFixture } from '../validate/validate-fixture.ts'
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
  const original = originalOf(source) ?? source
  const text = JSON.stringify(copy)
  shared[ORIGINALS] ??= new Map()
  if (text !== JSON.stringify(original)) shared[ORIGINALS].set(text, original)
  return copy as F
}

// By content, since fixtures are copied as they are accepted. On the global, since a test may load this module twice.
const ORIGINALS = Symbol.for('tallystick.originals')
const shared = globalThis as { [ORIGINALS]?: Map<string, Fixture> }

/** The fixture that this one is a `vary` copy of, through any number of copies. */
export function originalOf(fixture: Fixture): Fixture | undefined {
  return shared[ORIGINALS]?.get(JSON.stringify(fixture))
}
