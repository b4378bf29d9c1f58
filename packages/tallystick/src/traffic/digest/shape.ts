import { isArray, isObject, type JsonType, typeOf } from '../../contract/json.ts'
import { areEvents, kindOfEvent } from '../../contract/streams/events.ts'
import { discriminates, isEntryKey, tagOf } from '../guesses.ts'

/** What the values at one place of many bodies had in common. */
export interface Shape {
  /** How many values had each type. */
  counts: Partial<Record<JsonType, number>>
  /** The first scalar other than `null`. It may be a credential. */
  example?: string | number | boolean
  /** The first few values, under a key that may tell a union's members apart. */
  tags?: Set<unknown>
  items?: Shape | undefined
  /** The items again, by `kindOfEvent`, where the bodies were streams. */
  events?: Map<string, Shape>
  keys?: Map<string, Shape>
  /** For the first few values of `tagOf`: the keys that every object with that tag had. */
  keysByTag?: Map<string, string[]>
  /** The values under keys that are data. */
  entries?: Shape | undefined
  /** Some nested values were not kept. */
  isPartial?: true
}

/** How many more places may be remembered. */
interface Room {
  places: number
}

const MOST_KEYS = 200
const MOST_TAGS = 32
const DEEPEST = 32
/** Longer text is not cut, since half a credential would not be recognised and redacted. */
const LONGEST_TEXT = 120

/** The shape of some values, such as a fixture's body and its variants. */
export function shapeOf(values: readonly unknown[]): Shape {
  const shape: Shape = { counts: {} }
  for (const value of values) if (value !== undefined) absorb(shape, value, { places: Infinity })
  return shape
}

export function absorb(shape: Shape, value: unknown, room: Room, key = '', depth = 0): void {
  const type = typeOf(value)
  shape.counts[type] = (shape.counts[type] ?? 0) + 1

  /** Adds a child to the shape that it belongs to, which is made if there is room. */
  function absorbInto(known: Shape | undefined, child: unknown, name = ''): Shape | undefined {
    if (!known && (room.places <= 0 || depth >= DEEPEST || (shape.keys?.size ?? 0) >= MOST_KEYS)) {
      shape.isPartial = true
      return undefined
    }
    if (!known) room.places--
    const below = known ?? { counts: {} }
    absorb(below, child, room, name, depth + 1)
    return below
  }

  for (const event of depth === 0 && areEvents(value) ? value : []) {
    const below = absorbInto(shape.events?.get(kindOfEvent(event)), event)
    if (below) shape.events = (shape.events ?? new Map()).set(kindOfEvent(event), below)
  }
  if (isArray(value)) for (const item of value) shape.items = absorbInto(shape.items, item)
  else if (isObject(value)) {
    for (const [name, child] of Object.entries(value)) {
      if (isEntryKey(name)) shape.entries = absorbInto(shape.entries, child)
      else {
        const below = absorbInto(shape.keys?.get(name), child, name)
        if (below) shape.keys = (shape.keys ?? new Map()).set(name, below)
      }
    }
    noteMember(shape, value)
  } else if (value !== null) {
    const scalar = typeof value === 'string' && value.length > LONGEST_TEXT ? '…' : (value as string)
    shape.example ??= scalar
    if (discriminates(key) && (shape.tags?.size ?? 0) < MOST_TAGS)
      shape.tags = (shape.tags ?? new Set()).add(scalar)
  }
}

function noteMember(shape: Shape, object: Record<string, unknown>): void {
  const tag = tagOf(object)
  if (tag === undefined || tag.length > LONGEST_TEXT) return
  const before = shape.keysByTag?.get(tag)
  if (!before && (shape.keysByTag?.size ?? 0) >= MOST_TAGS) return
  const keys = (before ?? [...(shape.keys?.keys() ?? [])]).filter((key) => Object.hasOwn(object, key))
  shape.keysByTag = (shape.keysByTag ?? new Map()).set(tag, keys)
}

/** How many values there were, of any type. */
export function totalOf(shapes: readonly Shape[]): number {
  return shapes.flatMap(({ counts }) => Object.values(counts)).reduce((sum, count) => sum + count, 0)
}

/** The types that say something: `null` and `[]` do not. */
export function typesOf(shapes: readonly Shape[]): JsonType[] {
  const types = shapes.flatMap(({ counts, items }) =>
    (Object.keys(counts) as JsonType[]).filter((type) => type !== 'null' && (type !== 'array' || items)),
  )
  return [...new Set(types)]
}
