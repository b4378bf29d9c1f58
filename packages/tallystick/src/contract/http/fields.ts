import type { Fields } from '../fixture.ts'
import { own, setOwn, toArray } from '../json.ts'

/** A query string or a urlencoded form. Spaces go as `%20`, which every server reads. */
export function encodeFields(fields: Fields): string {
  return Object.entries(fields)
    .flatMap(([key, values]) =>
      toArray(values).map((value) => `${encodeURIComponent(key)}=${encodeURIComponent(value)}`),
    )
    .join('&')
}

export function decodeFields(text: string): Record<string, string | string[]> {
  return text === '' ? {} : groupFields(new URLSearchParams(`?${text}`))
}

/** A key that stands once gives its value, and a repeated one an array. */
export function groupFields<T>(entries: Iterable<readonly [string, T]>): Record<string, T | T[]> {
  const fields: Record<string, T | T[]> = {}
  for (const [key, value] of entries) {
    const earlier = own(fields, key)
    if (Array.isArray(earlier)) earlier.push(value)
    else setOwn(fields, key, earlier === undefined ? value : [earlier, value])
  }
  return fields
}
