import { isPlain, setOwn } from '../../../contract/json.ts'

const DEEPEST = 32

/**
 * A copy of plain data that calls no getter, since a library may note which of them were read. Its callbacks do
 * nothing. An instance of a class, such as a `FormData`, is kept as it is.
 */
export function snapshot(value: unknown, outer: readonly unknown[] = []): unknown {
  if (typeof value === 'function') return () => {}
  if (typeof value !== 'object' || value === null) return value
  if (outer.length > DEEPEST || outer.includes(value)) return undefined
  const kind = Object.prototype.toString.call(value)
  // By the time of the real call it has most likely been aborted.
  if (kind === '[object AbortSignal]') return new AbortController().signal
  const isError = kind === '[object Error]' || value instanceof Error
  if (!Array.isArray(value) && !isPlain(value) && !isError) return value
  const [copy, inner] = [Array.isArray(value) ? [] : {}, [...outer, value]]
  for (const key of Object.keys(value))
    setOwn(copy, key, snapshot(Object.getOwnPropertyDescriptor(value, key)?.value, inner))
  return copy
}

/** A snapshot as JSON. An instance of a class shows only what its `toJSON` gives, or else its fields that hold no object. */
export function toJson(copy: unknown, forUndefined?: null): string {
  const flatten = (value: object): object =>
    Object.fromEntries(Object.entries(value).filter(([, field]) => Object(field) !== field))
  return JSON.stringify(copy ?? null, (_, value) => {
    if (value === undefined) return forUndefined
    if (typeof value === 'bigint') return Number(value)
    const isInstance = typeof value === 'object' && value && !Array.isArray(value) && !isPlain(value)
    return isInstance ? flatten(value) : value
  })
}
