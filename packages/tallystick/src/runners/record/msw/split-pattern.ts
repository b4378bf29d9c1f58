/** A handler's URL pattern in its two parts. MSW ignores a query in it. */
export function splitPattern(pattern: string): { origin: string; path: string } {
  const [, origin = '', rest = ''] = /^((?:[a-z*]+:)?\/\/[^/]*)?(.*)$/is.exec(pattern) ?? []
  // A `?` that ends a segment marks an optional parameter.
  return { origin, path: rest.replace(/(?:\?(?!\/|$)|#).*/s, '') || '/' }
}
