import { PLACEHOLDER } from '../../contract/credentials/secrets.ts'
import type { Rule } from '../../contract/fixture.ts'
import { groupBy } from '../../contract/group-by.ts'
import { isArray, isObject, type JsonType, mapJson, own, setOwn, visitJson } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../../contract/paths.ts'
import { areEvents, kindOfEvent, type NamedEvent } from '../../contract/streams/events.ts'
import { type Shape, shapeOf, totalOf, typesOf } from '../../traffic/digest/shape.ts'
import { isEntryKey } from '../../traffic/guesses.ts'
import { Loose, unmark } from './loose.ts'

export interface Outline {
  /** Marked. Undefined where no one example fits all the real bodies. */
  body: unknown
  rules: Record<string, Rule>
  /** The paths that no one example fits. */
  mixed: Set<string>
}

/** The values at one path of many bodies. */
interface Place {
  path: Path
  real: readonly Shape[]
  /** The samples' marked values, the best first. */
  values: readonly unknown[]
  /** Only the keys that some mock has are kept. Undefined where no mock says what a client reads. */
  mocks?: readonly Shape[] | undefined
  isOptional?: boolean
}

interface OutlineOptions {
  /** Whether the bodies are lists of server-sent events. */
  isStream?: boolean
  /** The paths of the objects that are guessed to be maps, though their keys look like names. */
  maps?: ReadonlySet<string>
}

const LONGEST_TEXT = 200

/** One short example that all the real values fit by type, with the rules that it takes. */
export function outline(root: Place, { isStream, maps }: OutlineOptions = {}): Outline {
  const rules: Record<string, Rule> = {}
  const mixed = new Set<string>()
  const body = isStream && root.real.some(({ events }) => events) ? visitEvents(root) : visit(root)
  return { body, rules, mixed }

  function visit(place: Place): unknown {
    const { path, real, values, isOptional } = place
    const types = [...new Set(real.flatMap(({ counts }) => Object.keys(counts) as JsonType[]))]
    const [type = 'null', other] = types.filter((each) => each !== 'null')
    if (other !== undefined) return void mixed.add(formatPath(path))
    // For a rule on what was only ever `null` or `[]`, `check` would ask for a response that fills it.
    const isAlwaysSame =
      path.length > 1 && typeof path.at(-1) === 'string' && !isOptional && types.length === 1
    if (typesOf(real).length === 0 && !isAlwaysSame) return undefined
    const found = values.filter((value) => value !== undefined && (type === 'null') === (value === null))
    if (found.length === 0) return undefined

    // A mock of another type says nothing of what is below.
    const mocked: string[] = typesOf(place.mocks ?? [])
    const mocks = mocked.length > 0 && !mocked.includes(type) ? undefined : place.mocks
    const below = { ...place, values: found, mocks }
    const example =
      type === 'array' ? visitArray(below) : type === 'object' ? visitObject(below) : shorten(found[0])
    if (example === undefined) return undefined
    if (type !== 'null' && types.includes('null')) addRule(path, { nullable: true })
    if (isOptional) addRule(path, { optional: true })
    return example
  }

  function visitArray({ path, real, values, mocks }: Place): unknown {
    const itemsOf = (shapes: readonly Shape[]): Shape[] => shapes.flatMap(({ items }) => items ?? [])
    if (itemsOf(real).length === 0) return []
    const lists = values.filter(isArray)
    const item = visit({
      path: [...path, ANY_ITEM],
      real: itemsOf(real),
      values: fullestFirst(lists.flat()),
      mocks: mocks && itemsOf(mocks),
    })
    if (item === undefined) return undefined
    addRule(path, lists.some(({ length }) => length === 0) ? { min: 0 } : { like: true })
    return [item]
  }

  /** One example of each kind of event that the best sample and some mock both have. */
  function visitEvents({ path, real, values, mocks = [] }: Place): unknown {
    const streams = values.filter(areEvents)
    const kindOf = ({ event, data }: NamedEvent): string => kindOfEvent({ event, data: unmark(data) })
    const byKind = groupBy(streams.flat(), kindOf)
    const events: NamedEvent[] = []
    for (const [kind, [{ event }]] of groupBy(streams[0] ?? [], kindOf)) {
      const dataOf = (shapes: readonly Shape[]): Shape[] =>
        shapes.flatMap((shape) => shape.events?.get(kind)?.keys?.get('data') ?? [])
      if (dataOf(mocks).length === 0) continue
      const data = visit({
        path: [...path, events.length, 'data'],
        real: dataOf(real),
        values: fullestFirst((byKind.get(kind) ?? []).map((each) => each.data)),
        mocks: dataOf(mocks),
      })
      if (data !== undefined) events.push({ event, data })
    }
    return events.length > 0 ? events : undefined
  }

  /** `{}` would take any object, so it is the example only where the API sent just that. */
  function visitObject(place: Place): unknown {
    const { path, real, values, mocks } = place
    if (membersOf(real).length === 0) return {}
    const keys = values.flatMap((value) => Object.keys(value as object))
    const isGuessedMap = maps?.has(formatPath(path)) && typesOf(membersOf(real)).length === 1
    if (isGuessedMap || keys.every(isDataKey)) return visitMap(place)
    const example = {}
    const objects = real.reduce((sum, { counts }) => sum + (counts.object ?? 0), 0)
    for (const key of new Set(real.flatMap((shape) => [...(shape.keys?.keys() ?? [])]))) {
      const under = (shape: Shape): Shape | [] => shape.keys?.get(key) ?? []
      const [shapes, mocked] = [real.flatMap(under), mocks?.flatMap(under)]
      if (mocked?.length === 0) continue
      const child = visit({
        path: [...path, key],
        real: shapes,
        values: values.map((value) => own(value, key)),
        mocks: mocked,
        isOptional: totalOf(shapes) < objects,
      })
      if (child !== undefined) setOwn(example, key, child)
    }
    if (Object.keys(example).length > 0) return example
    // The mocks have other keys altogether, and the real ones let `check` say so.
    return mocks && membersOf(mocks).length > 0 ? visitObject({ ...place, mocks: undefined }) : undefined
  }

  function visitMap({ path, real, values, mocks }: Place): unknown {
    const entries = values.flatMap((value) => Object.entries(value as object))
    const mocked = membersOf(mocks ?? [])
    const entry = visit({
      path: [...path, ANY_KEY],
      real: membersOf(real),
      values: entries.map(([, value]) => value),
      mocks: mocked.length > 0 ? mocked : undefined,
    })
    if (entry === undefined) return undefined
    addRule([...path, ANY_KEY], { like: true })
    return { [entries[0]?.[0] as string]: entry }
  }

  function addRule(path: Path, rule: Rule): void {
    const spelling = formatPath(path)
    rules[spelling] = { ...rules[spelling], ...rule }
  }
}

/** One response as it is, but for each map, or list that holds one, which is cut down to an example under rules. */
export function outlineMaps(marked: unknown): { res: unknown; rules: Record<string, Rule> } {
  const rules: Record<string, Rule> = {}
  const res = mapJson(marked, (value, path, descend) => {
    if (!(isArray(value) ? holdsMap(value) : isMap(value))) return isArray(value) ? value : descend()
    const map = outline({ path: ['res', ...path], real: [shapeOf([unmark(value)])], values: [value] })
    // Where its values are not alike, the guess was wrong.
    if (map.body === undefined || map.mixed.size > 0) return value
    Object.assign(rules, map.rules)
    return map.body
  })
  return { res, rules }
}

export function countLeaves(body: unknown): number {
  let count = 0
  visitJson(body, (value) => {
    if (value instanceof Loose || (value !== undefined && typeof value !== 'object')) count++
  })
  return count
}

/** Whether a marked key is data, such as an id or a hidden token. */
export function isDataKey(key: string): boolean {
  return isEntryKey(key) || key.includes(PLACEHOLDER)
}

function isMap(value: unknown): boolean {
  const keys = isObject(value) ? Object.keys(value) : []
  return keys.length > 0 && keys.every(isDataKey)
}

function holdsMap(value: unknown): boolean {
  return isMap(value) || (typeof value === 'object' && Object.values(value ?? {}).some(holdsMap))
}

/** What is under each key of the objects, be that a name or data. */
function membersOf(shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap(({ keys, entries }) => [...(keys?.values() ?? []), ...(entries ? [entries] : [])])
}

/** The fullest value leads, so that an example is seldom pieced together. */
function fullestFirst(values: readonly unknown[]): unknown[] {
  const ranked = values.map((value) => ({ value, size: countLeaves(value) }))
  return ranked.sort((a, b) => b.size - a.size).map(({ value }) => value)
}

/** It is cut only once marked, since half a credential is no longer known for one. */
function shorten(value: unknown): unknown {
  const text = unmark(value)
  const isLong = typeof text === 'string' && text.length > LONGEST_TEXT
  return isLong ? new Loose(`${[...text.slice(0, LONGEST_TEXT)].slice(0, 60).join('')}…`) : value
}
