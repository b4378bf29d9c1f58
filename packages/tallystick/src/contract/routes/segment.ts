/** What a path can hold as it is, and `%`. Servers route on the raw path, so to them `a%3Ab` is not `a:b`. */
const SENT_AS_WRITTEN = /[\w\-.~!$&'()*+,;=:@[\]|%]/g
const ALWAYS_ESCAPED = /[^\w\-.~!$&'()*+,;=:@[\]|%]+/gu

/** The spelling in which segments compare: decoded, but for the escapes that a client could have done without. */
export function normalizeSegment(segment: string): string {
  if (!segment.includes('%')) return segment
  try {
    return segment.replace(/(%[\da-f]{2})+|%/gi, (escapes) =>
      decodeURIComponent(escapes).replace(SENT_AS_WRITTEN, escapeChar),
    )
  } catch {
    return segment.replaceAll('%', '%25')
  }
}

export function escapeChar(char: string): string {
  return `%${char.charCodeAt(0).toString(16).toUpperCase()}`
}

/** The value that a normalized segment represents. */
export function decodeSegment(segment: string): string {
  return segment.includes('%') ? decodeURIComponent(segment) : segment
}

/** A normalized segment as it is sent. */
export function encodeSegment(segment: string): string {
  return segment.replace(ALWAYS_ESCAPED, encodeURIComponent)
}

/** Whether a normalized segment is some value and then `suffix`, which cannot be the tail of an escape. */
export function hasSuffix(segment: string, suffix: string): boolean {
  const length = segment.length - suffix.length
  return length > 0 && segment.endsWith(suffix) && segment[length - 1] !== '%' && segment[length - 2] !== '%'
}
