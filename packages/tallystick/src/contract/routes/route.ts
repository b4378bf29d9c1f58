import { decodeSegment, encodeSegment, hasSuffix, normalizeSegment } from './segment.ts'

/** A literal segment, or a parameter with the literal text that follows it. */
export interface RouteSegment {
  param?: string
  text: string
  /** Only from `parsePattern`: the parameter takes any number of segments. Its name is `*` if it has none. */
  wildcard?: true
  /** Only from `parsePattern`: parameters that do not begin the segment. `text` has each as `{name}`. */
  inner?: string[]
}

export interface Route {
  method: string
  /** As written. */
  path: string
  /** Normalized, without the empty one before the first slash. */
  segments: RouteSegment[]
}

const ROUTE = /^([A-Za-z-]+) +(\/[^\p{Cc}\p{Cs}]*)$/u
const PARAMETER = /^:([A-Za-z_]\w*)(.*)$/s

/** Reads a fixture's `route`, in which only a `:name` that begins a segment is syntax. */
export function parseRoute(text: string): Route | undefined {
  const [, method, path] = ROUTE.exec(text) ?? []
  if (method === undefined || path === undefined) return undefined
  const segments = path
    .split('/')
    .slice(1)
    .map((segment): RouteSegment => {
      const [, param, rest = ''] = PARAMETER.exec(segment) ?? []
      return param === undefined
        ? { text: readLiteral(segment, /:/) }
        : { param, text: readLiteral(rest, /\w/) }
    })
  return { method: method.toUpperCase(), path, segments }
}

/** Equal for routes that take the same requests, whatever their parameters are called. */
export function routeKey({ method, segments }: Route): string {
  const path = segments.map(({ param, text, wildcard }) =>
    wildcard ? '/::' : `/${param === undefined ? '' : ':'}${encodeURIComponent(text)}`,
  )
  return `${method} ${path.join('')}`
}

export function paramNames({ segments }: Route): string[] {
  return segments.flatMap(({ param }) => param ?? [])
}

/** The normalized segments of a request's path. */
export function splitPath(path: string): string[] {
  return path.split('/').slice(1).map(normalizeSegment)
}

/** The parameters that a request's path gives, or nothing when it belongs to another route. */
export function matchPath({ segments }: Route, parts: readonly string[]): Record<string, string> | undefined {
  if (parts.length !== segments.length) return undefined
  const params: [string, string][] = []
  for (const [i, { param, text }] of segments.entries()) {
    const part = parts[i] as string
    if (param === undefined) {
      if (part !== text) return undefined
    } else if (hasSuffix(part, text)) {
      params.push([param, decodeSegment(part.slice(0, part.length - text.length))])
    } else return undefined
  }
  return Object.fromEntries(params)
}

export function fillPath({ segments }: Route, params: Readonly<Record<string, unknown>>): string {
  return segments
    .map(
      ({ param, text }) =>
        `/${param === undefined ? '' : encodeURIComponent(String(params[param]))}${encodeSegment(text)}`,
    )
    .join('')
}

/** A route has to escape a colon that would start a parameter, and a letter that would continue its name. */
function readLiteral(written: string, isSyntax: RegExp): string {
  return normalizeSegment(written).replace(/^%../, (escaped) => {
    const char = decodeSegment(escaped)
    return isSyntax.test(char) ? char : escaped
  })
}

/** What equal routes share, whatever their parameters are called. Undefined for anything but a route. */
export function keyOfRoute(text: unknown): string | undefined {
  const route = typeof text === 'string' ? parseRoute(text) : undefined
  return route && routeKey(route)
}
