import { TallystickError } from '../../../contract/errors.ts'
import { holdsImprecise, isArray, isImprecise, jsonEqual, mapJson, typeOf } from '../../../contract/json.ts'
import { wholeText } from '../../../contract/match/formats.ts'
import type { Path } from '../../../contract/paths.ts'
import { ROUNDED } from '../../import-result.ts'
import type { Note } from '../../notes.ts'
import { isQuick } from '../../regex/is-quick.ts'
import { itemsOf, type Node } from '../document.ts'
import { type FlatSchema, flattenSchema, isFile } from './flatten-schema.ts'
import { isWithinLimits } from './sample-scalar.ts'
import { BROKEN_EXAMPLE, NOTHING_FITS, type Place, type Shape, type Transport } from './shape.ts'
import { shapeArray, shapeObject } from './shape-container.ts'
import { shapeScalar, wholePattern } from './shape-scalar.ts'

/** Schemas that share others can describe a tree of exponential size, so each walk has a budget. */
const MOST_SAMPLED = 1000
const MOST_STATED = 100_000
const DEEPEST = 100
/** How deep optional keys are sampled. Each is tried in turn, until the example fits the budget. */
const OPTIONAL_DEPTHS = [8, 5, 3, 2, 1, 0]

class TooLarge extends Error {}

interface Source extends Transport {
  schema: unknown
  example: unknown
  path: Path
}

/** The example and the rules that a schema comes to. */
export function shapeSchema(source: Source, note: Note): Shape | undefined {
  for (const optionalDepth of OPTIONAL_DEPTHS) {
    const pending: [Path, string][] = []
    try {
      const shape = walk(source, optionalDepth, (...each) => pending.push(each))
      for (const each of pending) note(...each)
      if (holdsImprecise(shape?.value)) note(source.path, `it has ${ROUNDED}`)
      return shape
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error
    }
  }
  throw new TallystickError('its smallest example is too large or too deep to write as a fixture')
}

function walk(source: Source, optionalDepth: number, note: Note): Shape | undefined {
  const left = { sampled: optionalDepth === 0 ? MOST_SAMPLED * 5 : MOST_SAMPLED, stated: MOST_STATED }
  const spend = (kind: keyof typeof left, depth: number): void => {
    if (--left[kind] < 0 || depth > DEEPEST) throw new TooLarge()
  }
  const copy = (value: unknown, depth: number): unknown =>
    mapJson(value, (_, path, descend) => {
      spend('stated', depth + path.length)
      return descend()
    })

  const visit = (
    schemas: readonly unknown[],
    example: unknown,
    path: Path,
    above: readonly Node[][],
    nth: number,
    isOwn: boolean,
  ): Shape | undefined => {
    spend(example === undefined ? 'sampled' : 'stated', above.length)
    let schema = flattenSchema(schemas, example)
    const structure = schema.parts.filter(
      (part) => part.properties ?? part.items ?? part.prefixItems ?? part.additionalProperties,
    )
    const isSame = (parts: Node[]): boolean =>
      parts.length === structure.length && parts.every((part, i) => part === structure[i])
    if (example == null && structure.length > 0 && above.some(isSame)) {
      note(path, 'the schema is recursive, so it is not checked from here on')
      return undefined
    }
    const [stated] = schema.parts.flatMap((part) =>
      part.example === undefined ? itemsOf(part.examples) : [part.example],
    )
    // The schema's own example picks the branch of a union too.
    if (example === undefined && stated != null && nth === 0) schema = flattenSchema(schemas, stated)
    const hasOwnExample = isOwn && example !== undefined
    // Values inside a part are sent as JSON.
    const isInPart = source.as === 'parts' && path.filter((step) => typeof step === 'string').length > 2
    return shapeValue({
      side: source.side,
      as: isInPart ? 'json' : source.as,
      nth,
      schema,
      examples: [example, nth === 0 ? stated : undefined].filter((each) => each !== undefined),
      hasOwnExample,
      hasRoom: above.length < optionalDepth,
      note: (reason, step) => note(step === undefined ? path : [...path, step], reason),
      below: (step, inner, stated, n = nth) =>
        visit(inner, stated, [...path, step], [...above, structure], n, hasOwnExample),
      copy: (value) => copy(value, above.length),
    })
  }
  return visit([source.schema], copy(source.example, 0), source.path, [], 0, true)
}

/** A sample keeps to these, but no rule says them. */
const UNCHECKED =
  /^((exclusiveM|m)(in|ax)imum|multipleOf|(min|max)(Length|Properties)|uniqueItems|discriminator|content(Encoding|Schema))$/
const UNREAD =
  /^(not|if|contains|patternProperties|propertyNames|dependen(cies|tRequired|tSchemas)|unevaluated(Properties|Items)|\$dynamicRef)$/
const TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object']

/** The example and rules for one place. Nothing when neither the schema nor an example gives a type. */
function shapeValue(place: Place): Shape | undefined {
  const { schema, note } = place
  for (const loss of schema.losses) note(loss)
  for (const [keyword, value] of Object.entries(schema.keywords)) {
    const saysNothing =
      value === false ? !keyword.startsWith('uneval') : value === 0 && /^min[LP]/.test(keyword)
    if (saysNothing) continue
    if (UNCHECKED.test(keyword)) note(`the keyword \`${keyword}\` is not checked`)
    if (UNREAD.test(keyword)) note(`the keyword \`${keyword}\` is not checked, and the example may break it`)
  }
  if (place.examples[0] === null && !schema.nullable && schema.types) note(BROKEN_EXAMPLE)
  const shape = shapeNonNull({ ...place, examples: place.examples.filter((example) => example !== null) })
  const takesNull = schema.nullable && place.as === 'json'
  if (shape) return takesNull ? { ...shape, rule: { ...shape.rule, nullable: true } } : shape

  const isOnlyNull = schema.nullable && (schema.types?.length === 0 || schema.values?.length === 0)
  if (!isOnlyNull) note('no type is stated, and a fixture cannot accept every type')
  return isOnlyNull || place.examples[0] === null ? { value: null, rule: {}, like: false } : undefined
}

function shapeNonNull(place: Place): Shape | undefined {
  const { schema, examples, note } = place
  const listed = place.copy(schema.values ?? []) as unknown[]
  const within = listed.filter((value) => isWithinLimits(value, schema) && isOfItsKind(value, schema))
  if (within.length === 0 && listed.length > 0) note(NOTHING_FITS)
  const values = within.length > 0 ? within : listed
  if (schema.values?.length === 0 && schema.nullable) return undefined
  if (values.length === 0) return shapeByType(place)
  if (holdsImprecise(values)) {
    note('`enum` is not checked, since it has an integer beyond 2^53')
    return shapeByType({ ...place, examples: [...examples, values[0]] })
  }
  if (schema.types?.[0] !== 'array' || isArray(values[0])) return shapeChoice(values, place)
  note('`enum` is not checked, since it is on the array and not on its `items`')
  return shapeByType(place)
}

/** Whether a value passes a schema's `integer` type and its patterns. */
export function isOfItsKind(value: unknown, { types, parts }: FlatSchema): boolean {
  if (typeof value === 'number') return Number.isInteger(value) || !jsonEqual(types, ['integer'])
  return parts.every(({ pattern }) => {
    if (typeof value !== 'string' || typeof pattern !== 'string') return true
    const whole = wholePattern(pattern)
    return whole === undefined || !isQuick(whole, value) || wholeText(whole).test(value)
  })
}

function shapeByType(place: Place): Shape | undefined {
  const { examples, note } = place
  const type = typeAt(place)
  if (place.as === 'parts' && (isFile(place.schema) || (type === undefined && place.schema.parts.length > 0)))
    return { value: { filename: 'example.txt', type: 'text/plain', text: 'example' }, rule: {}, like: true }
  if (type === undefined) return undefined
  if (type !== 'array' && type !== 'object') {
    const isText = place.as !== 'json'
    if (isText && examples.some(isImprecise)) note(`it has ${ROUNDED}`)
    const typed = isText ? examples.map((each) => fromText(each, type)) : examples
    return shapeScalar(type, { ...place, examples: typed })
  }
  if (examples.length > 0 && typeOf(examples[0]) !== type) note(BROKEN_EXAMPLE)
  return type === 'array' ? shapeArray(place) : shapeObject(place)
}

function shapeChoice(values: unknown[], { examples, schema, nth, note, as }: Place): Shape {
  const types = schema.types?.map((type) => type.replace('integer', 'number'))
  if (as === 'json' && types && values.some((value) => !types.includes(typeOf(value))))
    note('`enum` has values of another type than `type`, and they are accepted as written')
  const allowed = [...examples, schema.keywords.default].find((each) =>
    values.some((value) => jsonEqual(value, each)),
  )
  if (examples.length > 0 && allowed !== examples[0]) note(BROKEN_EXAMPLE)
  const first = values.findIndex((each) => jsonEqual(each, allowed))
  const value = values[(Math.max(first, 0) + nth) % values.length]
  const isLoneScalar = values.length === 1 && typeof value !== 'object'
  return isLoneScalar ? { value, rule: {}, like: false } : { value, rule: { oneOf: values } }
}

function typeAt({ schema, examples, note }: Place): string | undefined {
  const { types = [], keywords, properties, required, parts } = schema
  const known = types
    .map((type) => (type === 'file' ? 'string' : type))
    .filter((type) => TYPES.includes(type))
  const ofExample = examples.length > 0 ? typeOf(examples[0]) : undefined
  if (known.length > 1) note('a fixture has no unions, so only one of the types is accepted')
  if (known.length > 0)
    return known.find((type) => type.replace('integer', 'number') === ofExample) ?? known[0]
  if (properties.size + required.size > 0 || keywords.additionalProperties) return 'object'
  if (keywords.items || keywords.prefixItems) return 'array'
  if (keywords.pattern || keywords.contentMediaType || keywords.format === 'binary') return 'string'
  const limited = ofExample
    ? undefined
    : Object.keys(keywords).find((name) => /imum$|^multipleOf$|Length$/.test(name))
  if (limited) note('no type is stated, so only the one that its limits are for is accepted')
  if (limited) return limited.endsWith('Length') ? 'string' : 'number'
  if (ofExample && parts.length > 0) note("no type is stated, so only the example's is accepted")
  return ofExample
}

/** Where all is text, `5` and `"5"` are one example. */
function fromText(example: unknown, type: string): unknown {
  if (typeof example === 'object') return example
  const text = String(example)
  if (type === 'string') return text
  if (type === 'boolean') return text === 'true' || text === 'false' ? text === 'true' : example
  return String(Number(text)) === text ? Number(text) : example
}
