import { compileRequest, compileResponse, type MessageContract } from '../compile/compile-message.ts'
import { type Expectation, type OnRules, type PlacedRule, placeRules } from '../compile/expectation.ts'
import { checkOptions, TallystickError } from '../errors.ts'
import { exampleRequest, exampleResponse, replyOf } from '../example.ts'
import type { Fixture, Mismatch } from '../fixture.ts'
import type { RequestMessage, ResponseMessage } from '../http/message.ts'
import { label } from '../identity.ts'
import type { ErrorOption } from '../inferred.ts'
import { isArray, toArray } from '../json.ts'
import { compareRequest, compareResponse } from '../match/match-message.ts'
import { equal } from '../match/match-scalar.ts'
import { ANY_ITEM, ANY_KEY, formatPath, isHeaderRoot, type Path } from '../paths.ts'
import { acceptFixture } from '../validate/validate-fixture.ts'
import { listNames } from '../wording.ts'
import { type Part, type Variant, withVariant } from './variant.ts'
import { variantsShown } from './variants-shown.ts'

/**
 * The names of the cases that a fixture's rules allow beside its example: `optional` left out, `nullable` as
 * `null`, `min: 0` empty, and each other `oneOf` value. With `error`, those of that error's response.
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

type Case = Pick<Variant, 'kind' | 'value' | 'example'>

const known = { req: new WeakMap<Fixture, Variant[]>(), res: new WeakMap<Fixture, Variant[]>() }

/** The variants of a valid fixture's request, or of its response or the named error's. */
export function variantsOf(fixture: Fixture, part: Part, error?: string): readonly Variant[] {
  const source = part === 'req' ? fixture : replyOf(fixture, error)
  if (source.rules === undefined) return []
  const variants = known[part].get(source) ?? listVariants(source, part)
  known[part].set(source, variants)
  return variants
}

/** A rule may allow what cannot travel, or what another rule forbids. So each variant is tried on the real matcher. */
function listVariants(source: Fixture, part: Part): Variant[] {
  const places = new Map<string, Expectation[]>()
  const collect: OnRules = ([winner], expectation) => {
    const { spelling } = winner as PlacedRule
    if (!places.get(spelling)?.push(expectation)) places.set(spelling, [expectation])
  }
  const holds = (variant: Variant, message: Parameters<typeof variantsShown>[2], isMatch: boolean): boolean =>
    isMatch && variantsShown([variant], source, message).length > 0

  if (part === 'req') {
    const contract = compileRequest(source, collect)
    return candidates(source, part, contract, places).filter((variant) => {
      const request = exampleRequest(withVariant(source, variant))
      return holds(variant, request, compareRequest(contract, request).ok)
    })
  }
  const contract = compileResponse(source, collect)
  return candidates(source, part, contract, places).filter((variant) => {
    const response = exampleResponse(withVariant(source, variant))
    return holds(variant, response, compareResponse(contract, response).ok)
  })
}

function candidates(
  source: Fixture,
  part: Part,
  { headers }: MessageContract,
  places: ReadonlyMap<string, Expectation[]>,
): Variant[] {
  const rules = placeRules(source.rules)
  return rules.flatMap(({ path, spelling }, rank) => {
    const reached = places.get(spelling) ?? []
    const at = (steps: Path, expectations: readonly Expectation[]): Variant[] => {
      const [{ textual, items }] = expectations as [Expectation]
      const outranking = path.some((step) => typeof step === 'symbol') ? rules.slice(0, rank) : []
      const except = outranking.map((each) => each.path).filter(({ length }) => length === path.length)
      return casesAt(steps, expectations).map(({ kind, value, example }) => ({
        name: `${formatPath(steps)} ${kind === 'option' ? `= ${JSON.stringify(value)}` : kind}`,
        path: spelling,
        kind,
        part,
        value,
        example,
        steps: kind === 'option' && textual && items ? [...steps, ANY_ITEM] : steps,
        except,
        textual,
      }))
    }
    if (reached.length === 0) return []
    if (!isHeaderRoot(path[0]) || path[1] !== ANY_KEY || path.length > 2) return at(path, reached)
    // `headers.*` applies to the fixture's own, and a message always has others.
    return [...(headers.keys ?? [])].flatMap(([name, header]) =>
      reached.includes(header) ? at(path.with(1, name), [header]) : [],
    )
  })
}

function casesAt(path: Path, places: readonly Expectation[]): Case[] {
  const [{ example, rule, textual }] = places as [Expectation]
  const [root] = path
  const last = path.at(-1)
  const cases: Case[] = []
  if (root !== 'params' && root !== 'status') {
    if (rule.optional && (typeof last === 'string' || last === ANY_KEY))
      cases.push({ kind: 'missing', value: undefined })
    if (rule.nullable && !textual) cases.push({ kind: 'null', value: null })
  }
  if (rule.min === 0 && places.some((place) => isArray(place.example) && place.example.length > 0))
    cases.push({ kind: 'empty', value: [] })

  const taken = [textual ? toArray(example)[0] : example, ...(rule.nullable ? [null] : [])]
  for (const value of rule.oneOf ?? []) {
    if (taken.some((each) => equal(each, value, textual)) || (textual && typeof value === 'object')) continue
    taken.push(value)
    cases.push({ kind: 'option', value, example: taken[0] })
  }
  return cases
}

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
  const names = (samePath.length > 0 ? samePath : all).map((each) => each.name)
  const hint =
    names.length === 0
      ? 'it has none, since they come from the rules `optional`, `nullable`, `min: 0` and `oneOf`'
      : `use one of ${listNames(names, MOST_LISTED)}`
  const owner = label(fixture) + (error === undefined ? '' : `, error \`${error}\`,`)
  throw new TallystickError(`${owner} has no variant \`${name}\`; ${hint}.`)
}

/** The mismatch, if the message that was to show a variant does not. */
export function variantMismatches(
  variant: Variant,
  fixture: Fixture,
  message: RequestMessage | ResponseMessage,
): Mismatch[] {
  if (variantsShown([variant], fixture, message).length > 0) return []
  const text = `The ${variant.part === 'req' ? 'request' : 'response'} should be the variant \`${variant.name}\`, but is not`
  return [{ path: variant.path, message: text, expected: variant.value, actual: undefined }]
}
