import { type Expectation, isEmptyValue } from '../contract/compile/expectation.ts'
import { type JsonType, typeOf } from '../contract/json.ts'
import { isExact } from '../contract/match/match-scalar.ts'
import { areEvents, kindOfEvent, type NamedEvent } from '../contract/streams/events.ts'
import { type Shape, totalOf } from './digest/shape.ts'
import { discriminates, isEntryKey } from './guesses.ts'

// Two sources of what a mock is compared with: real responses, and a fixture. A schema's is in `schemas/to-expectation.ts`.
// An example of `null` or `[]` says that nothing is known of what may stand there.

export const BLANKS: Partial<Record<JsonType, unknown>> = { string: '', number: 0, boolean: false }

/** What all the values of a shape fit. A key that some of them lacked is optional. */
export function inferExpectation(shape: Shape): Expectation {
  const types = (Object.keys(shape.counts) as JsonType[]).filter((type) => type !== 'null')
  return unionOf(types.map((type) => inferType(shape, type))) ?? byType(null)
}

function inferType(shape: Shape, type: JsonType): Expectation {
  if (type === 'object') return inferObject(shape)
  if (type === 'array') {
    const events = [...(shape.events?.values() ?? [])]
    const rest = shape.items && totalOf([shape.items]) > totalOf(events) ? [shape.items] : []
    const anyItem = unionOf([...events, ...rest].map(inferExpectation))
    return { ...byType(anyItem ? [anyItem.example] : []), items: [], anyItem }
  }
  const tags = [...(shape.tags ?? [])].filter((tag) => typeOf(tag) === type)
  const example = typeOf(shape.example) === type ? shape.example : BLANKS[type]
  return tags.length > 0 ? withSample(byType(example), tags) : byType(example)
}

function inferObject({ counts, keys: below = new Map(), keysByTag, entries, isPartial }: Shape): Expectation {
  const keys = new Map<string, Expectation>()
  for (const [key, shape] of below) {
    const child = inferExpectation(shape)
    const optional = totalOf([shape]) < (counts.object ?? 0)
    keys.set(key, { ...child, rule: { ...child.rule, optional } })
  }
  const entry = entries && inferExpectation(entries)
  const shown = [...keys, ...(entry ? [['…', entry] as const] : [])]
  const examples = Object.fromEntries(shown.map(([key, { example }]) => [key, example]))
  const object = { ...byType(examples), keys, keysByTag }
  if (entry) return { ...object, anyKey: entry, isAnyKey: isEntryKey }
  return isPartial ? { ...object, anyKey: byType(null) } : object
}

/** A fixture's expectation, as a mock is compared with it: an item of a list may match any of the examples. */
export function fromFixture(stated: Expectation, key = ''): Expectation {
  const { example, keys, anyKey, items } = stated
  if (items)
    return { ...stated, items: [], anyItem: unionOf(itemsOf(stated).map((item) => fromFixture(item))) }
  if (!keys)
    return discriminates(key) && example !== null && isExact(stated) ? withSample(stated, [example]) : stated
  return {
    ...stated,
    keys: new Map([...keys].map(([name, child]) => [name, fromFixture(child, name)])),
    anyKey: anyKey && fromFixture(anyKey),
  }
}

/** Each expectation that an item of a list may have to fit. */
export function itemsOf({ anyItem, items = [] }: Expectation): Expectation[] {
  return [anyItem, ...items].flatMap((item) => item?.anyOf ?? item ?? [])
}

/** Whether an event has the name of one that is listed, and is text or JSON as that one is. */
export function isOfKind({ keys, example }: Expectation, event: NamedEvent): boolean {
  const listed = [example]
  if (!areEvents(listed)) return false
  const name = keys?.get('event')
  const isFree = name !== undefined && (name.like || !(name.isSample || isExact(name)))
  return listed.some(
    (each) => kindOfEvent(isFree ? { ...each, event: event.event } : each) === kindOfEvent(event),
  )
}

/** The listed events of which a stream has none. */
export function eventsLacking(listed: readonly Expectation[], events: readonly NamedEvent[]): Expectation[] {
  return listed.filter((item) => !events.some((event) => isOfKind(item, event)))
}

export function byType(example: unknown): Expectation {
  return { example, rule: {}, like: false, textual: false }
}

function withSample(expectation: Expectation, oneOf: readonly unknown[]): Expectation {
  return { ...expectation, rule: { ...expectation.rule, oneOf }, isSample: true }
}

function unionOf(anyOf: readonly Expectation[]): Expectation | undefined {
  const shown = anyOf.find(({ example }) => !isEmptyValue(example)) ?? anyOf[0]
  return shown && anyOf.length > 1 ? { ...byType(shown.example), anyOf } : shown
}
