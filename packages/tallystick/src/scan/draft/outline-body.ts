import type { Rule } from '../../contract/fixture.ts'
import { groupBy } from '../../contract/group-by.ts'
import { isArray, isObject, own, setOwn } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../../contract/paths/path.ts'
import { areEvents, kindOfEvent, type NamedEvent } from '../../contract/streams/kind-of-event.ts'
import { Loose } from '../../formats/har/mark/loose.ts'
import { isEntryKey } from '../../traffic/digest/keys.ts'
import { type Shape, typesOf } from '../../traffic/digest/shape.ts'

export interface Outline {
  /** Marked. Undefined where no one example fits all the real bodies. */
  body: unknown
  rules: Record<string, Rule>
  /** The paths that a mock has, and that no one example fits. */
  mixed: string[]
}

interface Place {
  path: Path
  real: Shape
  /** The samples' marked values here, the best first. */
  values: readonly unknown[]
  /** Undefined below a value that the mocks have wrong, where they say nothing of what a client reads. */
  mocks: readonly Shape[] | undefined
  isOptional?: boolean
}

const LONGEST_TEXT = 200

/** One short example that all the real bodies fit by type, with only the keys that some mock has. */
export function outlineBody(
  real: Shape,
  samples: readonly unknown[],
  mocks: readonly Shape[],
  isStream = false,
): Outline {
  const rules: Record<string, Rule> = {}
  const mixed: string[] = []

  function visit(place: Place): unknown {
    const { path, real, values, isOptional } = place
    const [type = 'null', other] = Object.keys(real.counts).filter((each) => each !== 'null')
    if (other !== undefined) return void mixed.push(formatPath(path))
    // `check` would ask for a reply that fills it, and none did.
    const isNamed = path.length > 1 && typeof path.at(-1) === 'string'
    const isAlwaysSame = isNamed && !isOptional && Object.keys(real.counts).length === 1
    if (typesOf([real]).length === 0 && !isAlwaysSame) return undefined
    const found = values.filter((value) => (type === 'null') === (value === null))
    if (found.length === 0) return undefined

    const mocked = typesOf(place.mocks ?? [])
    const mocks = mocked.length > 0 && !mocked.some((each) => each === type) ? undefined : place.mocks
    const outline = type === 'array' ? visitArray : type === 'object' ? visitObject : shorten
    const example = outline({ ...place, values: found, mocks })
    if (example === undefined) return undefined
    if (type !== 'null' && real.counts.null) addRule(path, { nullable: true })
    if (isOptional) addRule(path, { optional: true })
    return example
  }

  function visitArray({ path, real, values, mocks }: Place): unknown {
    if (!real.items) return []
    const lists = values.filter(isArray)
    const items = mocks?.flatMap((mock) => mock.items ?? [])
    // The fullest item leads, so that the example is seldom pieced together.
    const ranked = lists
      .flat()
      .map((value) => ({ value, size: countLeaves(value) }))
      .sort((a, b) => b.size - a.size)
    const item = visit({
      path: [...path, ANY_ITEM],
      real: real.items,
      values: ranked.map(({ value }) => value),
      mocks: items,
    })
    if (item === undefined) return undefined
    addRule(path, lists.some(({ length }) => length === 0) ? { min: 0 } : { like: true })
    return [item]
  }

  /** One example of each kind of event that the best sample and some mock both have. */
  function visitEvents(kinds: ReadonlyMap<string, Shape>, streams: readonly NamedEvent[][]): unknown {
    const byKind = groupBy(streams.flat(), kindOfMarked)
    const events: NamedEvent[] = []
    for (const [kind, [{ event }]] of groupBy(streams[0] ?? [], kindOfMarked)) {
      const theirs = mocks.flatMap((mock) => mock.events?.get(kind)?.keys?.get('data') ?? [])
      const shape = kinds.get(kind)?.keys?.get('data')
      if (!shape || theirs.length === 0) continue
      const values = (byKind.get(kind) ?? [])
        .map(({ data }) => data)
        .sort((a, b) => countLeaves(b) - countLeaves(a))
      const data = visit({ path: ['res', events.length, 'data'], real: shape, values, mocks: theirs })
      if (data !== undefined) events.push({ event, data })
    }
    return events.length > 0 ? events : undefined
  }

  function visitObject({ path, real, values, mocks }: Place): unknown {
    const example = {}
    for (const [key, shape] of real.keys ?? []) {
      const below = mocks?.flatMap((mock) => mock.keys?.get(key) ?? [])
      if (below?.length === 0) continue
      const child = visit({
        path: [...path, key],
        real: shape,
        values: values.map((value) => own(value, key)).filter((value) => value !== undefined),
        mocks: below,
        isOptional: totalOf(shape) < (real.counts.object ?? 0),
      })
      if (child !== undefined) setOwn(example, key, child)
    }
    // A rule on `.*` would hold the named keys to the entries' example too.
    if (!real.entries || real.keys) return example

    const entries = values
      .filter(isObject)
      .flatMap(Object.entries)
      .filter(([key]) => isEntryKey(key))
    const child = visit({
      path: [...path, ANY_KEY],
      real: real.entries,
      values: entries.map(([, value]) => value),
      mocks: mocks?.flatMap((mock) => [mock.entries ?? [], ...(mock.keys?.values() ?? [])].flat()),
    })
    if (child === undefined) return example
    addRule([...path, ANY_KEY], { like: true })
    return { [entries[0]?.[0] as string]: child }
  }

  function addRule(path: Path, rule: Rule): void {
    const spelling = formatPath(path)
    rules[spelling] = { ...rules[spelling], ...rule }
  }

  if (real.events && isStream)
    return { body: visitEvents(real.events, samples.filter(areEvents)), rules, mixed }
  const body = visit({ path: ['res'], real, values: samples.filter((body) => body !== undefined), mocks })
  return { body, rules, mixed }
}

function kindOfMarked({ event, data }: NamedEvent): string {
  return kindOfEvent({ event, data: data instanceof Loose ? data.example : data })
}

/** It is cut only once marked, since half a credential is no longer known for one. */
function shorten({ values: [value] }: Pick<Place, 'values'>): unknown {
  const text = value instanceof Loose ? value.example : value
  const isLong = typeof text === 'string' && text.length > LONGEST_TEXT
  return isLong ? new Loose(`${[...text.slice(0, LONGEST_TEXT)].slice(0, 60).join('')}…`) : value
}

export function totalOf({ counts }: Shape): number {
  return Object.values(counts).reduce((sum, count) => sum + count, 0)
}

export function countLeaves(value: unknown): number {
  if (value === undefined || value === null) return 0
  return typeof value === 'object'
    ? Object.values(value).reduce((sum: number, each) => sum + countLeaves(each), 0)
    : 1
}
