import { compileResponse } from '../contract/compile/compile-message.ts'
import type { Expectation } from '../contract/compile/expectation.ts'
import { exampleBody, exampleRequest, exampleResponse, replyOf } from '../contract/example.ts'
import type { Fixture, Rule } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { isArray } from '../contract/json.ts'
import { lengthRange } from '../contract/match/match-value.ts'
import { preview } from '../contract/match/preview.ts'
import { ANY_ITEM, ANY_KEY, find, formatPath, type Path, pathCovers, toAnyItem } from '../contract/paths.ts'
import { keyOfRoute } from '../contract/routes/route.ts'
import { withVariant } from '../contract/variants/variant.ts'
import { variantsOf } from '../contract/variants/variants.ts'
import { findMisfits, schemasAt } from '../formats/openapi/schema/find-misfits.ts'
import { type FlatSchema, flattenEach } from '../formats/openapi/schema/flatten-schema.ts'
import { judgeReply, judgeRequest, type RouteSchemas, type SchemaFault } from './route-schemas.ts'

/** A case, such as `null` or `"closed"`, with what the rule needs for it. */
type Gain = { words: string; rule: Rule }

/** What a schema allows at one place of a response, and the fixture's rules do not. */
export interface Wider {
  path: string
  gains: Gain[]
  /** The path of that rule: the one that wins there, or else `path`. */
  spelling: string
}

/** How the examples and variants of a fixture's request, its response or an error's response break their schemas. */
export async function findMismatches(
  schemas: RouteSchemas,
  fixture: Fixture,
  part: 'req' | 'res',
  error?: string,
): Promise<SchemaFault[]> {
  // The request of a fixture that the API rejects may be wrong on purpose.
  if (part === 'req' && (fixture.status ?? 200) >= 400) return []
  const source = replyOf(fixture, error)
  const judge = (each: Fixture): Promise<SchemaFault[]> =>
    part === 'req' ? judgeRequest(schemas, exampleRequest(each)) : judgeReply(schemas, exampleResponse(each))
  const isFault = ({ kind }: SchemaFault): boolean => part === 'req' || kind !== 'missing'
  const mismatches = (await judge(source)).filter(isFault)
  const known = new Set(mismatches.map(({ path }) => anyItem(path)))
  for (const variant of variantsOf(fixture, part, error)) {
    for (const fault of await judge(withVariant(source, variant))) {
      const isLeftOut = variant.steps.length === fault.path.length && pathCovers(variant.steps, fault.path)
      const isOwn = isFault(fault) || (isLeftOut && variant.steps.at(-1) !== ANY_KEY)
      if (isOwn && !known.has(anyItem(fault.path))) mismatches.push({ ...fault, variant })
    }
  }
  return mismatches
}

/** A clause about a mismatch, given what to call its place. */
export function describeMismatch(mismatch: SchemaFault): (field: string) => string {
  const { kind, expected, message, actual, variant, newName } = mismatch
  const has = variant ? 'a rule allows' : 'the example is'
  return (field) => {
    if (kind === 'unknown')
      return `the schema has ${expected === 'no such key' ? 'no' : `${expected} at`} ${field}${newName ? `, but has \`${newName}\`` : ''}`
    if (kind === 'missing')
      return `${variant ? 'a rule lets it lack' : 'the request lacks'} ${field}, which the schema requires`
    const wanted = message === undefined ? `expects ${expected} at ${field}` : `rejects ${field} (${message})`
    return `the schema ${wanted}, but ${has} ${preview(actual, 60)}`
  }
}

/** The look-up of the fixtures that have a fixture's route and status. */
export function siblingsAmong(fixtures: readonly Fixture[]): (fixture: Fixture) => Fixture[] {
  const keyOf = ({ route, status = 200 }: Fixture): string => `${keyOfRoute(route)} ${status}`
  const groups = groupBy(fixtures, keyOf)
  return (fixture) => groups.get(keyOf(fixture)) ?? []
}

/** Equal for the same place in each item of a list. */
export function anyItem(path: Path): string {
  return formatPath(toAnyItem(path))
}

/** Where a response's schema is wider than its rules. Values that the route's other fixtures have are not asked for. */
export function findWider(
  schemas: RouteSchemas,
  fixture: Fixture,
  siblings: readonly Fixture[],
  error?: string,
): Wider[] {
  const reply = replyOf(fixture, error)
  const spellings = new Map<Expectation, string | undefined>()
  const { body, kind, stream } = compileResponse(reply, ([winner], at) => spellings.set(at, winner?.spelling))
  const { json, isDerived } =
    (kind === 'json' && !stream && schemas.schemaOf('res', kind, reply.status)) || {}
  const found: Wider[] = []

  function visit(each: readonly unknown[], known: Expectation, path: Path, isOptional: boolean): void {
    const { example, keys = new Map(), items = [] } = known
    const [only, other] = flattenEach(each)
    const isPlainParent = only && !other && typeof example === 'object'
    const reading = { side: 'response', textual: false, isDerived } as const
    const { schema, misfits } = isPlainParent
      ? { schema: only, misfits: [] }
      : findMisfits(each, example, reading)
    if (misfits.some((misfit) => misfit.path.length === 0)) return
    const gains = presenceGains(schema, known, isOptional)
    // An error is one case by design, and so is its code.
    if (schema.values && error === undefined) {
      const others = siblings.flatMap((sibling) => find({ res: exampleBody(sibling) }, path))
      gains.push(
        ...valueGains(
          schema.values,
          known,
          others.map(({ value }) => value),
        ),
      )
    }
    if (gains.length > 0)
      found.push({ path: formatPath(path), gains, spelling: spellings.get(known) ?? formatPath(path) })

    const isTuple = schema.keywords.prefixItems ?? isArray(schema.keywords.items)
    function below(child: Expectation | undefined, key: string | number, step: Path[number]): void {
      const inner = child && schemasAt(schema, key)
      const mayLack = typeof step === 'string' && schema.properties.has(step) && !schema.required.has(step)
      if (inner) visit(inner, child, [...path, step], mayLack)
    }
    for (const [key, child] of keys) below(child, key, key)
    below(known.anyKey, Object.keys(example ?? {})[0] ?? '', ANY_KEY)
    for (const item of known.anyItem?.anyOf ?? [known.anyItem]) below(item, 0, ANY_ITEM)
    for (const [i, item] of items.entries()) below(item, i, isTuple ? i : ANY_ITEM)
  }

  if (body && json) visit([json], body, ['res'], false)
  return [...groupBy(found, ({ spelling }) => spelling).values()].map(([first]) => first)
}

/** The schema lets a value be missing, `null` or an empty list. */
function presenceGains(schema: FlatSchema, known: Expectation, isOptional: boolean): Gain[] {
  const { example, rule, like } = known
  const gains: Gain[] = []
  if (isOptional && !rule.optional) gains.push({ words: 'missing', rule: { optional: true } })
  if (schema.nullable && !rule.nullable && !(rule.oneOf ?? [example]).includes(null))
    gains.push({ words: 'null', rule: { nullable: true } })
  const { minItems, prefixItems } = schema.keywords
  const mayBeEmpty = schema.types?.includes('array') && !minItems && !prefixItems
  // `min` implies `like`. Only a list of one can stay exact, since its first item represents all.
  if (mayBeEmpty && isArray(example) && lengthRange(known, 'exact').min > 0)
    gains.push({ words: 'empty', rule: { min: 0, ...(!like && example.length === 1 && { like: false }) } })
  return gains
}

/** The values of an enum that neither this fixture nor the `others` have. */
function valueGains(all: readonly unknown[], { example, rule }: Expectation, others: unknown[]): Gain[] {
  if (['object', 'boolean'].includes(typeof example)) return []
  const stated = rule.oneOf ?? [example]
  const had = new Set([...stated, ...others])
  const lacking = all.filter((option) => !had.has(option))
  // A list that is there gains one value at a time, since other fixtures may share it.
  return (rule.oneOf ? lacking.map((value) => [value]) : [lacking]).flatMap((values) => {
    const words = values.map((value) => preview(value)).join(' or ')
    return words ? { words, rule: { oneOf: [...stated, ...values] } } : []
  })
}
