import { isArray, isObject, typeOf } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path, type Segment } from '../../contract/paths/path.ts'
import { discriminates, isEntryKey } from '../digest/keys.ts'
import { countOf, exampleOf, type Shape, typesOf } from '../digest/shape.ts'
import type { Departure } from './departure.ts'
import { areAlike, findRenames, mayBeOf, wrapperOf } from './find-renames.ts'

interface Place {
  path: Path
  /** `path`, for any item and any entry. */
  cause: Path
  /** The mock's other values at this place, in a list. */
  peers: readonly unknown[]
  /** Inside a member of a union that no real reply showed. */
  isUnseen: boolean
}

type Keys = ReadonlyMap<string, readonly Shape[]>

/** Names under which the keys are data, whatever they look like. */
const MAP_NAME =
  /^(by|per)[A-Z_]|[a-z](By|Per|_by_|_per_)[A-Za-z]|(^|_)(map|counts|errors)$|[a-z](Map|Counts|Errors)$|^(fields|labels|tags|flags|features|translations|metadata|headers|rates|facets|details|breakdown|distribution)$/
const FAILURE = /^(errors?|reason|failure\w*|error[A-Z_]\w*)$/
const MOST_PEERS = 50

/** Where a mock's body departs from the real ones, once for each cause. `echoed` are the keys that it took from the request. */
export function compareBody(
  body: unknown,
  real: readonly Shape[],
  echoed: readonly string[] = [],
): Departure[] {
  const found = new Map<string, Departure>()

  function report(place: Place, departure: Omit<Departure, 'path' | 'cause'>): void {
    const cause = formatPath(place.cause)
    const earlier = found.get(cause)
    const isSurer =
      earlier && (earlier.kind === 'extra' || earlier.doubt) && departure.kind !== 'extra' && !departure.doubt
    if (!earlier || isSurer) found.set(cause, { ...departure, path: place.path, cause })
  }

  function visit(value: unknown, shapes: readonly Shape[], place: Place): void {
    if (!mayBeOf(value, typesOf(shapes))) {
      const isDoubtful = place.isUnseen && place.path.at(-1) !== 'id'
      report(place, {
        kind: 'retyped',
        mock: value,
        real: exampleOf(shapes),
        ...(isDoubtful && { doubt: 'variant' }),
      })
    } else if (isArray(value)) {
      const items = shapes.flatMap((shape) => shape.items ?? [])
      const peers = value.slice(0, MOST_PEERS)
      if (items.length === 0) return
      for (const [i, item] of value.entries()) visit(item, items, { ...step(place, i, ANY_ITEM), peers })
    } else if (isObject(value) && countOf(shapes, 'object') > 0) visitObject(value, shapes, place)
  }

  function visitObject(value: Record<string, unknown>, shapes: readonly Shape[], outer: Place): void {
    const keys = keysOf(shapes)
    const unseen = Object.entries(value).flatMap(([key, child]) =>
      isUnseenTag(child, keys.get(key)) ? [discriminates(key)] : [],
    )
    const place = { ...outer, isUnseen: outer.isUnseen || unseen.includes('tag') }
    const entries = shapes.flatMap((shape) => shape.entries ?? [])
    const isTable = isMapOfRecords(value, keys)
    const isMap = isTable || entries.length > 0 || MAP_NAME.test(String(place.path.at(-1)))
    const extra = new Map<string, unknown>()
    for (const [key, child] of Object.entries(value)) {
      const known = keys.get(key)
      if (known) visit(child, known, step(place, key))
      else if (!isMap && !isEntryKey(key)) extra.set(key, child)
      else
        visit(
          child,
          isTable || keys.size === 0
            ? [...entries, ...[...keys.values()].flat()]
            : isEntryKey(key)
              ? entries
              : [],
          step(place, key, ANY_KEY),
        )
    }
    if (extra.size === 0 || shapes.some(({ isPartial }) => isPartial)) return

    const objects = countOf(shapes, 'object')
    const lacking = new Map(
      [...keys].filter(([key, below]) => !Object.hasOwn(value, key) && totalOf(below) === objects),
    )
    const overlaps = extra.size < Object.keys(value).length
    const renames = findRenames({
      extra,
      lacking,
      overlaps,
      isExplained: (key, realKey) =>
        place.isUnseen ||
        (place.path.length === 1 && echoed.includes(key)) ||
        [key, realKey].every((name) => /[-. \d]/.test(name) || /^\p{Lu}+$/u.test(name)) ||
        place.peers.some((peer) => isObject(peer) && Object.hasOwn(peer, realKey)) ||
        (unseen.includes('state') &&
          (FAILURE.test(key) ||
            FAILURE.test(realKey) ||
            !mayBeOf(value[key], typesOf(lacking.get(realKey) ?? [])))),
    })
    const isWrapped = [...renames].some(([key, realKey]) =>
      wrapperOf(key, value[key], realKey, keys.get(realKey)),
    )
    for (const [key, mock] of extra) {
      const realKey = renames.get(key)
      if (realKey !== undefined)
        report(step(place, key), {
          kind: 'renamed',
          mock,
          realKey,
          wrapper: wrapperOf(key, mock, realKey, keys.get(realKey)),
          isAlien: !overlaps && !areAlike(key, realKey),
          real: exampleOf(keys.get(realKey) ?? []),
        })
      else if (renames.size === 0 || (overlaps && !isWrapped))
        report(step(place, key), { kind: 'extra', mock })
    }
  }

  visit(body, real, { path: ['res'], cause: ['res'], peers: [], isUnseen: false })
  return [...found.values()]
}

function step({ path, cause, isUnseen }: Place, segment: Segment, any = segment): Place {
  return { path: [...path, segment], cause: [...cause, any], peers: [], isUnseen }
}

function keysOf(shapes: readonly Shape[]): Keys {
  const keys = new Map<string, Shape[]>()
  for (const [key, shape] of shapes.flatMap((each) => [...(each.keys ?? [])]))
    keys.set(key, [...(keys.get(key) ?? []), shape])
  return keys
}

function totalOf(shapes: readonly Shape[]): number {
  return shapes.flatMap(({ counts }) => Object.values(counts)).reduce((sum, count) => sum + count, 0)
}

function isUnseenTag(value: unknown, shapes: readonly Shape[] = []): boolean {
  const tagged = shapes.filter(({ tags }) => tags)
  return (
    tagged.length > 0 &&
    typesOf(tagged).includes(typeOf(value)) &&
    !tagged.some(({ tags }) => tags?.has(value))
  )
}

/** Several keys that all hold the same record, as in a map by slug. */
function isMapOfRecords(value: Record<string, unknown>, keys: Keys): boolean {
  const real = [...keys.values()].map((shapes) => [...keysOf(shapes).keys()].sort().join())
  const mock = Object.values(value).map((child) => (isObject(child) ? Object.keys(child).sort().join() : ''))
  const isRepeated = (records: string[]): boolean => records.length > 1 && new Set(records).size === 1
  return [...real, ...mock].every(Boolean) && (isRepeated(real) || isRepeated(mock))
}
