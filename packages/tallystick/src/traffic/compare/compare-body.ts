import { groupBy } from '../../contract/group-by.ts'
import { isArray, isObject, typeOf } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path, type Segment } from '../../contract/paths/path.ts'
import { areEvents, kindOfEvent, type NamedEvent } from '../../contract/streams/kind-of-event.ts'
import { countOf, exampleOf, keysOf, type Shape, totalOf, typesOf } from '../digest/shape.ts'
import { discriminates, isEntryKey } from '../guesses.ts'
import { type Departure, isStale } from './departure.ts'
import { areAlike, findRenames, mayBeOf, wrapperOf } from './find-renames.ts'
import { isMap, isSlug, mayBeMap } from './is-map.ts'

interface Place {
  path: Path
  /** `path`, for any item and any entry. */
  cause: Path
  /** The mock's other values at this place, in a list. */
  peers: readonly unknown[]
  /** Inside a member of a union that no real reply showed. */
  isUnseen: boolean
  /** At the top of a body, which may echo the request. */
  sent: Sent
}

/** The keys of the request to the mock, and of those that the API accepted. */
interface Sent {
  mock?: readonly string[] | undefined
  real?: ReadonlySet<string> | undefined
}

type Fields = Record<string, unknown>

const FAILURE = /^(errors?|reason|failure\w*|error[A-Z_]\w*)$/
/** What a union's members often share the name of, and not the type. */
const PAYLOAD = /value|data|payload|content|body|result|default|answer/i
const MOST_PEERS = 50

/** Where a mock's body departs from the real ones, once for each cause. */
export function compareBody(body: unknown, real: readonly Shape[], sent: Sent = {}): Departure[] {
  const found = new Map<string, Departure>()
  const root: Place = { path: ['res'], cause: ['res'], peers: [], isUnseen: false, sent }
  for (const departure of inValue(body, real, root)) {
    const earlier = found.get(departure.cause)
    if (!earlier || (isStale(departure) && !isStale(earlier))) found.set(departure.cause, departure)
  }
  return [...found.values()]
}

function* inValue(value: unknown, shapes: readonly Shape[], place: Place): Generator<Departure> {
  if (!mayBeOf(value, typesOf(shapes))) {
    const real = exampleOf(shapes)
    const isPayload =
      typeof value === 'object' || typeof real === 'object' || PAYLOAD.test(String(place.path.at(-1)))
    yield {
      kind: 'retyped',
      ...at(place),
      mock: value,
      real,
      ...(place.isUnseen && isPayload && { doubt: 'variant' }),
    }
  } else if (areEvents(value) && shapes.some(({ events }) => events)) yield* inEvents(value, shapes, place)
  else if (isArray(value)) {
    const items = shapes.flatMap((shape) => shape.items ?? [])
    const peers = value.slice(0, MOST_PEERS)
    if (items.length === 0) return
    for (const [i, item] of value.entries())
      yield* inValue(item, items, { ...step(place, i, ANY_ITEM), peers })
  } else if (isObject(value) && countOf(shapes, 'object') > 0) yield* inObject(value, shapes, place)
}

/** Holds each event to the real ones of its name. A name that the API never sent is stale only in the place of another. */
function* inEvents(
  events: readonly NamedEvent[],
  shapes: readonly Shape[],
  outer: Place,
): Generator<Departure> {
  const real = groupBy(
    shapes.flatMap((shape) => [...(shape.events ?? [])]),
    ([kind]) => kind,
  )
  const mocked = groupBy(events, kindOfEvent)
  const lacking = [...real].flatMap(([kind, found]) =>
    mocked.has(kind) ? [] : found.map(([, shape]) => shape),
  )
  const nameOf = (shape: Shape): unknown => shape.keys?.get('event')?.example
  const dataOf = (shape: Shape): Shape[] => [shape.keys?.get('data') ?? []].flat()

  for (const [i, event] of events.entries()) {
    const kind = kindOfEvent(event)
    const item = step(outer, i, ANY_ITEM)
    const peers = (mocked.get(kind) ?? []).slice(0, MOST_PEERS).map(({ data }) => data)
    const place = { ...step(item, 'data'), peers }
    const isRetyped = (shape: Shape): boolean =>
      nameOf(shape) === event.event && !real.has(kind) && events.every((each) => kindOfEvent(each) === kind)
    const same = real.get(kind)?.map(([, shape]) => shape) ?? lacking.filter(isRetyped)
    if (same.length > 0) {
      yield* inValue(event.data, same.flatMap(dataOf), place)
      continue
    }
    const twin = lacking.find(
      (shape) =>
        nameOf(shape) !== event.event &&
        !FAILURE.test(event.event) &&
        isObject(event.data) &&
        Object.keys(event.data).length > 0 &&
        [...inValue(event.data, dataOf(shape), place)].length === 0,
    )
    const found = { ...at(step(item, 'event')), mock: event.event }
    yield twin ? { kind: 'event', ...found, real: nameOf(twin) } : { kind: 'extra', ...at(item), mock: event }
  }
}

function* inObject(value: Fields, shapes: readonly Shape[], outer: Place): Generator<Departure> {
  const keys = keysOf(shapes)
  const place = { ...outer, isUnseen: outer.isUnseen || hasUnseen('tag', value, keys) }
  const entries = shapes.flatMap((shape) => shape.entries ?? [])
  const values = isMap(value, shapes) ? [...entries, ...[...keys.values()].flat()] : undefined
  const extra = new Map<string, unknown>()
  for (const [key, child] of Object.entries(value)) {
    const known = keys.get(key)
    if (known) yield* inValue(child, known, step(place, key))
    else if (values || isEntryKey(key)) yield* inValue(child, values ?? entries, step(place, key, ANY_KEY))
    else extra.set(key, child)
  }
  if (extra.size > 0 && !shapes.some(({ isPartial }) => isPartial)) yield* inKeys(value, extra, shapes, place)
}

/** The mock's keys that no real object had: each is another name of a key that it lacks, or just extra. */
function* inKeys(
  value: Fields,
  extra: ReadonlyMap<string, unknown>,
  shapes: readonly Shape[],
  place: Place,
): Generator<Departure> {
  const keys = keysOf(shapes)
  const objects = countOf(shapes, 'object')
  const lacking = new Map(
    [...keys].filter(([key, below]) => !Object.hasOwn(value, key) && totalOf(below) === objects),
  )
  const overlaps = extra.size < Object.keys(value).length
  const isData = mayBeMap(value, shapes, place.path.at(-1))
  const isOtherState = hasUnseen('state', value, keys)

  function isExplained(key: string, realKey: string): boolean {
    if (isData || place.isUnseen || (isSlug(key) && isSlug(realKey))) return true
    if (place.peers.some((peer) => isObject(peer) && Object.hasOwn(peer, realKey))) return true
    const isOtherType = !mayBeOf(value[key], typesOf(keys.get(realKey) ?? []))
    const { mock, real } = place.sent
    // An API that was never sent a key may well echo it too. It is suspect only in the place of one that was sent.
    if (mock?.includes(key) && (real?.has(key) || !real?.has(realKey) || isOtherType)) return true
    return isOtherState && (FAILURE.test(key) || FAILURE.test(realKey) || isOtherType)
  }

  const renames = findRenames({ extra, lacking, overlaps, isExplained })
  let isAccountedFor = isData
  for (const [key, realKey] of renames) {
    const [mock, real = []] = [value[key], keys.get(realKey)]
    const wrapper = wrapperOf(key, mock, realKey, real)
    const isAlien = !overlaps && !areAlike(key, realKey)
    isAccountedFor ||= !overlaps || wrapper !== undefined
    yield { kind: 'renamed', ...at(step(place, key)), mock, real: exampleOf(real), realKey, wrapper, isAlien }
  }
  if (isAccountedFor) return
  for (const [key, mock] of extra)
    if (!renames.has(key)) yield { kind: 'extra', ...at(step(place, key)), mock }
}

function step({ path, cause, isUnseen }: Place, segment: Segment, any = segment): Place {
  return { path: [...path, segment], cause: [...cause, any], peers: [], isUnseen, sent: {} }
}

function at({ path, cause }: Place): Pick<Departure, 'path' | 'cause'> {
  return { path, cause: formatPath(cause) }
}

/** Whether a key that may tell a union's members apart has a value that no real object had. */
function hasUnseen(kind: 'tag' | 'state', value: Fields, keys: ReadonlyMap<string, Shape[]>): boolean {
  return Object.entries(value).some(([key, child]) => {
    const tagged = keys.get(key)?.filter(({ tags }) => tags) ?? []
    if (tagged.length === 0 || discriminates(key) !== kind) return false
    return typesOf(tagged).includes(typeOf(child)) && !tagged.some(({ tags }) => tags?.has(child))
  })
}
