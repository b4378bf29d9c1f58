export type JsonType = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object'

/** How many levels of objects and arrays a fixture, or a document that we read, may have. */
export const DEEPEST_NESTING = 256

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value)
}

/** Whether this is an object literal, from any realm, and no instance of a class. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function typeOf(value: unknown): JsonType {
  if (value === null) return 'null'
  return Array.isArray(value) ? 'array' : (typeof value as JsonType)
}

/** Reads a key or an index, and never anything inherited, such as `constructor`. */
export function own(value: unknown, key: string | number): unknown {
  const fits = typeof key === 'number' ? isArray(value) : isObject(value)
  return fits && Object.hasOwn(value as object, key) ? (value as Record<string, unknown>)[key] : undefined
}

/** Writes a key as data, even when it is `__proto__`. */
export function setOwn(target: object, key: string | number, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  } else {
    ;(target as Record<string, unknown>)[key] = value
  }
}

/** Undefined for text that is not JSON. */
export function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export function toArray<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : [value as T]
}

export function jsonEqual(a: unknown, b: unknown): boolean {
  if (isArray(a)) return isArray(b) && a.length === b.length && a.every((item, i) => jsonEqual(item, b[i]))
  if (!isObject(a) || !isObject(b)) return a === b
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => jsonEqual(a[key], own(b, key)))
}

/** Whether JavaScript may have rounded this number when it was parsed. */
export function isImprecise(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER
}

/** Whether such a number appears anywhere in plain data. */
export function holdsImprecise(value: unknown): boolean {
  const children = [...(childrenOf(value) ?? [])]
  return isImprecise(value) || children.some(([, child]) => holdsImprecise(child))
}

/** Whether plain data has more levels of objects and arrays than this. It goes no deeper to find out. */
export function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((child) => isDeeperThan(levels - 1, child))
}

/** The keys and indexes that lead from a root to a value. */
export type JsonPath = readonly (string | number)[]

/**
 * Calls `visit` with the root and with every value below it, parents first. Returning `false` skips a value's children,
 * which is how to bound the depth. An instance of a class is a leaf.
 */
export function visitJson(
  value: unknown,
  visit: (value: unknown, path: JsonPath) => unknown,
  path: JsonPath = [],
): void {
  if (visit(value, path) === false) return
  for (const [key, child] of childrenOf(value) ?? []) visitJson(child, visit, [...path, key])
}

/**
 * Rebuilds plain data, parents first. `map` returns a value's replacement, and its `descend()` gives the value with its
 * children mapped: for a leaf, the leaf. A key whose value is mapped to `undefined` is left out.
 *
 * @example mapJson(body, (value, path, descend) => (typeof value === 'string' ? value.trim() : descend()))
 */
export function mapJson(
  value: unknown,
  map: (value: unknown, path: JsonPath, descend: (renameKey?: (key: string) => string) => unknown) => unknown,
  path: JsonPath = [],
): unknown {
  return map(value, path, (renameKey = (key) => key) => {
    const children = childrenOf(value)
    if (children === undefined) return value
    const rebuilt = isArray(value) ? [] : {}
    for (const [key, child] of children) {
      const mapped = mapJson(child, map, [...path, key])
      if (typeof key === 'number') setOwn(rebuilt, key, mapped)
      else if (mapped !== undefined) setOwn(rebuilt, renameKey(key), mapped)
    }
    return rebuilt
  })
}

function childrenOf(value: unknown): Iterable<[string | number, unknown]> | undefined {
  if (isArray(value)) return value.entries()
  return isObject(value) && isPlain(value) ? Object.entries(value) : undefined
}

/** False for `undefined`, `null` and `{}`, which a mock returns when its value does not matter. */
export function hasData(value: unknown): boolean {
  return isObject(value) ? Object.keys(value).length > 0 : value !== null && value !== undefined
}
