/** A literal segment, or a parameter with the literal text that follows it. */
export interface RouteSegment {
  param?: string
  text: string
}

export interface Route {
  method: string
  /** As written. */
  path: string
  /** Decoded, without the empty one before the first slash. */
  segments: RouteSegment[]
}

const ROUTE = /^([A-Za-z-]+) +(\/[^\p{Cc}\p{Cs}]*)$/u
const PARAMETER = /^:([A-Za-z_]\w*)(.*)$/s

export function parseRoute(text: string): Route | undefined {
  const [, method, path] = ROUTE.exec(text) ?? []
  if (method === undefined || path === undefined) return undefined
  const segments = path
    .split('/')
    .slice(1)
    .map((segment): RouteSegment => {
      const [, param, rest = ''] = PARAMETER.exec(segment) ?? []
      return param === undefined ? { text: decode(segment) } : { param, text: decode(rest) }
    })
  return { method: method.toUpperCase(), path, segments }
}

/** Equal for routes that take the same requests, whatever their parameters are called. */
export function routeKey({ method, segments }: Route): string {
  const path = segments.map(
    ({ param, text }) => `/${param === undefined ? '' : ':'}${encodeURIComponent(text)}`,
  )
  return `${method} ${path.join('')}`
}

export function paramNames({ segments }: Route): string[] {
  return segments.flatMap(({ param }) => param ?? [])
}

/** The decoded segments of a request's path. */
export function splitPath(path: string): string[] {
  return path.split('/').slice(1).map(decode)
}

/** The parameters that a request's path gives, or nothing when it belongs to another route. */
export function matchPath({ segments }: Route, parts: readonly string[]): Record<string, string> | undefined {
  if (parts.length !== segments.length) return undefined
  const params: [string, string][] = []
  for (const [i, { param, text }] of segments.entries()) {
    const part = parts[i] as string
    if (param === undefined) {
      if (part !== text) return undefined
    } else if (part.length > text.length && part.endsWith(text)) {
      params.push([param, part.slice(0, part.length - text.length)])
    } else return undefined
  }
  return Object.fromEntries(params)
}

export function fillPath({ segments }: Route, params: Readonly<Record<string, unknown>>): string {
  return segments
    .map(
      ({ param, text }) =>
        `/${param === undefined ? '' : encodeURIComponent(String(params[param]))}${encode(text)}`,
    )
    .join('')
}

function decode(segment: string): string {
  if (!segment.includes('%')) return segment
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

/** Servers route on the raw path, so punctuation that a path may hold stays as it is. */
function encode(literal: string): string {
  return literal.replace(/[^\w\-.~!$&'()*+,;=:@]+/gu, encodeURIComponent)
}
