import { TallystickError } from '../errors.ts'
import type { Fixture, Mismatch } from '../fixture.ts'
import type { RequestMessage, ResponseMessage } from '../http/message.ts'
import { label } from '../wording/label.ts'
import type { Variant } from './variant.ts'
import { variantsMet } from './variants-met.ts'
import { variantsOf } from './variants-of.ts'

const MOST_LISTED = 20

/** The variant that a test asks for, if it asks for one. */
export function variantNamed(fixture: Fixture, name: unknown, error?: string): Variant | undefined {
  if (name === undefined) return undefined
  if (typeof name !== 'string')
    throw new TallystickError("`variant` must be one name, such as `variants(fixture, 'req')` lists.")
  const all = [...variantsOf(fixture, 'req'), ...variantsOf(fixture, 'res', error)]
  const variant = all.find((each) => each.name === name)
  if (variant !== undefined) return variant

  // Names differ by a few letters as a rule, so the nearest would mislead.
  const samePath = all.filter(({ path }) => name.startsWith(`${path} `))
  const names = (samePath.length > 0 ? samePath : all).map((each) => `\`${each.name}\``)
  const hint =
    names.length === 0
      ? 'it has none, since they come from the rules `optional`, `nullable`, `min: 0` and `oneOf`'
      : `use one of ${names.slice(0, MOST_LISTED).join(', ')}${names.length > MOST_LISTED ? ', …' : ''}`
  const owner = label(fixture) + (error === undefined ? '' : `, error \`${error}\`,`)
  throw new TallystickError(`${owner} has no variant \`${name}\`; ${hint}.`)
}

/** The mismatch, if the message that was to show a variant does not. */
export function variantMismatches(
  variant: Variant,
  fixture: Fixture,
  message: RequestMessage | ResponseMessage,
): Mismatch[] {
  if (variantsMet([variant], fixture, message).length > 0) return []
  const text = `The ${variant.part === 'req' ? 'request' : 'reply'} should be the variant \`${variant.name}\`, but is not`
  return [{ path: variant.path, message: text, expected: variant.value, actual: undefined }]
}
