import { isArray, isObject, type JsonType, typeOf } from '../../contract/json.ts'
import { areEvents, kindOfEvent } from '../../contract/streams/events.ts'
import { discriminates, isEntryKey } from '../guesses.ts'

/** What the values at one place of many bodies had in common. */
export interface Shape {
  /** How many values had each type. */
  counts: Partial<Record<JsonType, number>>
  /** The first scalar other than `null`. It may be a credential. */
  example?: string | number | boolean
  /** The first few values, under a key that may tell a union's members apart. */
  tags?: Set<unknown>
  items?: Shape
  /** The items again, by `kindOfEvent`, where the bodies were streams. */
  events?: Map<string, Shape>
  keys?: Map<string, Shape>
  /** The values under keys that are data. */
  entries?: Shape
  /** Some of what lay below was not kept. */
  isPartial?: true
}

/** How many more places may be remembered. */
export interface Room {
  places: number
}

const MOST_KEYS = 200
const MOST_TAGS = 32
const DEEPEST = 32
/** Longer text is not cut, since half a credential is no longer known for one. */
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

  function grow(): Shape | undefined {
    if (room.places > 0 && depth < DEEPEST && (shape.keys?.size ?? 0) < MOST_KEYS) {
      room.places--
      return { counts: {} }
    }
    shape.isPartial = true
    return undefined
  }

  function below(slot: 'items' | 'entries', child: unknown): void {
    const place = shape[slot] ?? grow()
    if (!place) return
    shape[slot] = place
    absorb(place, child, room, '', depth + 1)
  }

  for (const event of depth === 0 && areEvents(value) ? value : []) {
    const kind = kindOfEvent(event)
    const place = shape.events?.get(kind) ?? grow()
    if (!place) continue
    shape.events = (shape.events ?? new Map()).set(kind, place)
    absorb(place, event, room, '', 1)
  }
  if (isArray(value)) for (const item of value) below('items', item)
  else if (isObject(value)) {
    for (const [name, child] of Object.entries(value)) {
      if (isEntryKey(name)) {
        below('entries', child)
        continue
      }
      const place = shape.keys?.get(name) ?? grow()
      if (!place) continue
      shape.keys = (shape.keys ?? new Map()).set(name, place)
      absorb(place, child, room, name, depth + 1)
    }
  } else if (value !== null) {
    const scalar = typeof value === 'string' && value.length > LONGEST_TEXT ? '…' : (value as string)
    shape.example ??= scalar
    if (discriminates(key) && (shape.tags?.size ?? 0) < MOST_TAGS)
      shape.tags = (shape.tags ?? new Set()).add(scalar)
  }
}

/** How many of the values had this type. */
export function countOf(shapes: readonly Shape[], type: JsonType): number {
  return shapes.reduce((sum, { counts }) => sum + (counts[type] ?? 0), 0)
}

/** How many values there were, of any type. */
export function totalOf(shapes: readonly Shape[]): number {
  return shapes.flatMap(({ counts }) => Object.values(counts)).reduce((sum, count) => sum + count, 0)
}

export function keysOf(shapes: readonly Shape[]): Map<string, Shape[]> {
  const keys = new Map<string, Shape[]>()
  for (const shape of shapes)
    for (const [key, below] of shape.keys ?? []) keys.set(key, [...(keys.get(key) ?? []), below])
  return keys
}

/** The types that say something: `null` and `[]` do not. */
export function typesOf(shapes: readonly Shape[]): JsonType[] {
  const types = shapes.flatMap(({ counts, items }) =>
    (Object.keys(counts) as JsonType[]).filter((type) => type !== 'null' && (type !== 'array' || items)),
  )
  return [...new Set(types)]
}
