import { isArray, isObject, own } from '../json.ts'
import { ANY_ITEM, ANY_KEY, type Path, type Segment } from './path.ts'

export interface Found {
  /** With real keys and indexes in place of wildcards. */
  path: (string | number)[]
  value: unknown
}

/** Every value that a path reaches. */
export function find(root: unknown, path: Path): Found[] {
  let found: Found[] = root === undefined ? [] : [{ path: [], value: root }]
  for (const segment of path) {
    found = found.flatMap((parent) =>
      keysFor(parent.value, segment)
        .map((key) => ({ path: [...parent.path, key], value: own(parent.value, key) }))
        .filter(({ value }) => value !== undefined),
    )
  }
  return found
}

function keysFor(value: unknown, segment: Segment): (string | number)[] {
  if (segment === ANY_ITEM) return isArray(value) ? [...value.keys()] : []
  if (segment === ANY_KEY) return isObject(value) ? Object.keys(value) : []
  return [segment]
}
