import type { Route, RouteSegment } from './route.ts'
import { decodeSegment, escapeChar, hasSuffix, normalizeSegment } from './segment.ts'

const ORIGIN = /^(?:[a-z*]+:)?\/\/[^/]*/i
/** What restricts a parameter: Express's `(\d+)`, or Hono's `{[0-9]+}`. */
const CONSTRAINT = /(?<=(?<!\\):\w+)(?:\((?:\\.|\([^()]*\)|[^()\\])*\)|\{(?![/.])(?:\{[^{}]*\}|[^{}])*\})/g
/** `/:id?`, or Express 5's `{/:id}` and `{.:ext}`. */
const OPTIONAL = /(\/:\w+)\?(?=\/|$)|\{([/.:*][^{}]*)\}/
/** A query or a fragment, which no router matches on. `{?page}` is a URI template's query. */
const QUERY = /(?:\{[?&]|\?(?!\/|$)|#).*/s
const WILDCARD = /^(?:\*+(\w*)|\(\.[*+]\)|:(\w+)[*+]|\{([+][^{}]+|[^{}]+[+*])\})$/
/** `{id}`, or `:id` where a word begins. The colon of `books:search` is literal. */
const PARAMETER = /\{([^{}]+)\}|(?<=^|[.-]):([A-Za-z_]\w*)/g

/**
 * Reads a router's pattern, as Express, MSW, Hono, Fastify or OpenAPI spells it. A pattern with optional parts stands
 * for several routes, the shortest first. For a fixture's `route`, which has only `:name`, see `parseRoute`.
 *
 * @example parsePattern('get', '/users{/:id}').map(formatRoute) // ['GET /users', 'GET /users/:id']
 */
export function parsePattern(method: string, pattern: string): Route[] {
  const { path } = splitOrigin(pattern)
  return expandOptional(path.replace(CONSTRAINT, '')).map((written) => ({
    method: method.toUpperCase(),
    path: written,
    segments: written
      .replace(/^\*+(?=\w)/, '*/')
      .replace(/^\//, '')
      .split('/')
      .flatMap(readSegment),
  }))
}

/** A URL pattern's origin, which may be empty, and its path. A query is dropped. */
export function splitOrigin(pattern: string): { origin: string; path: string } {
  const origin = ORIGIN.exec(pattern)?.[0] ?? ''
  const rest = pattern.slice(origin.length)
  const masked = rest.replace(CONSTRAINT, (constraint) => '_'.repeat(constraint.length))
  return { origin, path: rest.slice(0, QUERY.exec(masked)?.index) || '/' }
}

/**
 * For each of a path's segments (see `splitPath`), the segment of the pattern that takes it, or nothing if the pattern
 * does not take the path. As most routers do, it ignores case and a trailing slash.
 */
export function matchPattern(pattern: string, parts: readonly string[]): RouteSegment[] | undefined {
  const unslashed = parts.at(-1) === '' ? parts.slice(0, -1) : parts
  for (const { segments } of parsePattern('', pattern)) {
    const last = segments.at(-1)
    const endsInSlash = last?.text === '' && last.param === undefined
    const taken = takeParts(endsInSlash ? segments.slice(0, -1) : segments, unslashed)
    if (taken) return taken.length < parts.length ? [...taken, { text: '' }] : taken
  }
  return undefined
}

/** A route as a fixture would spell it, with `*` for a wildcard. */
export function formatRoute({ method, segments }: Route): string {
  const path = segments.map(({ param, text, wildcard }) => {
    if (wildcard) return '/*'
    if (param === undefined) return `/${text.replace(/^:/, escapeChar)}`
    return `/:${toParamName(param)}${text.replace(/^\w/, escapeChar)}`
  })
  return `${method} ${path.join('')}`
}

/** OpenAPI allows names, such as `user-id`, that a fixture's `:name` does not. */
export function toParamName(name: string): string {
  return name.replace(/\W/g, '_').replace(/^\d/, '_$&')
}

function expandOptional(path: string): string[] {
  const match = OPTIONAL.exec(path)
  if (!match) return [path]
  const [before, after] = [path.slice(0, match.index), path.slice(match.index + match[0].length)]
  return [`${before}${after}` || '/', `${before}${match[1] ?? match[2]}${after}`].flatMap(expandOptional)
}

function readSegment(written: string): RouteSegment[] {
  const wildcard = WILDCARD.exec(written)
  if (wildcard) return [{ param: wildcard.slice(1).find(Boolean) ?? '*', text: '', wildcard: true }]
  // MSW's `/users*` is `/users` and whatever follows it.
  if (/[^\\]\*$/.test(written)) return [written.replace(/\*+$/, ''), '*'].flatMap(readSegment)

  const names = [...written.matchAll(PARAMETER)].map(([, braced, plain]) => (braced ?? plain) as string)
  const template = written.replace(PARAMETER, '{$1$2}').replace(/\\(?=\W)/g, '')
  const param = template.startsWith(`{${names[0]}}`) ? names.shift() : undefined
  const text = normalizeSegment(param === undefined ? template : template.slice(param.length + 2))
  return [{ ...(param !== undefined && { param }), text, ...(names.length > 0 && { inner: names }) }]
}

/** A wildcard takes as few parts as it can. Only the last one need ever take more, so this never backtracks far. */
function takeParts(segments: readonly RouteSegment[], parts: readonly string[]): RouteSegment[] | undefined {
  const taken: RouteSegment[] = []
  let next = 0
  let retry: { wildcard: number; length: number } | undefined
  while (taken.length < parts.length) {
    const segment = segments[next++]
    if (segment?.wildcard) retry = { wildcard: next - 1, length: taken.length }
    else if (segment && takesPart(segment, parts[taken.length] as string)) taken.push(segment)
    else if (retry === undefined) return undefined
    else {
      taken.length = retry.length++
      taken.push(segments[retry.wildcard] as RouteSegment)
      next = retry.wildcard + 1
    }
  }
  return segments.slice(next).every(({ wildcard }) => wildcard) ? taken : undefined
}

function takesPart({ param, text, inner }: RouteSegment, part: string): boolean {
  const [wanted, given] = [text.toLowerCase(), part.toLowerCase()]
  if (inner === undefined) return param === undefined ? wanted === given : hasSuffix(given, wanted)
  const literals = decodeSegment(wanted).split(/\{[^{}]+\}/)
  const value = decodeSegment(given)
  const startsRight = param !== undefined || value.startsWith(literals[0] as string)
  return (
    startsRight && value.endsWith(literals.at(-1) as string) && literals.every((each) => value.includes(each))
  )
}
