export type JsonType = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object'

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

/** Whether such a number stands anywhere in plain data. */
export function holdsImprecise(value: unknown): boolean {
  const isData = isArray(value) || (isObject(value) && isPlain(value))
  return isData ? Object.values(value).some(holdsImprecise) : isImprecise(value)
}
