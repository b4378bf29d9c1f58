const WHOLE_HEADERS: ReadonlySet<string> = new Set([
  'accept-datetime',
  'content-type',
  'cookie',
  'date',
  'expires',
  'if-modified-since',
  'if-unmodified-since',
  'last-modified',
  'retry-after',
  'set-cookie',
  'user-agent',
])

/** Whether Pact splits a header at commas. It does for all but those in which a comma is part of one value. */
export function isListHeader(name: string): boolean {
  return !WHOLE_HEADERS.has(name)
}
