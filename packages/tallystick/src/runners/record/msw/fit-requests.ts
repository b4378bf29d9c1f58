import type { RequestMessage } from '../../../contract/http/message.ts'
import type { Address } from './dialect.ts'
import { splitPattern } from './split-pattern.ts'

export interface Fitted {
  url: URL
  request: RequestMessage
}

/** Enough to get past a mock that refuses one of them. */
const MOST = 3

/**
 * The real requests that a handler may be meant for, each moved to its origin and under its prefix.
 * `page` is what a relative pattern is relative to.
 */
export function fitRequests(
  { method, path }: Address,
  requests: readonly RequestMessage[],
  page: string,
): Fitted[] {
  const fits = requests
    .filter((request) =>
      typeof method === 'string' ? method.toUpperCase() === request.method : request.method.match(method),
    )
    .flatMap((request) => {
      const fit = fitPath(path, request.path, page)
      return fit && URL.canParse(fit.href)
        ? [{ url: new URL(fit.href + request.search), request, shift: fit.shift }]
        : []
    })
  const least = fits.reduce((shift, fit) => Math.min(shift, fit.shift), Number.POSITIVE_INFINITY)
  const closest = fits.filter(({ shift }) => shift === least).slice(0, MOST)
  const [first] = closest
  if (first === undefined || typeof path !== 'string') return closest
  // A mock with a store knows none of the API's ids, but most likely has a record 1.
  const fit = fitPath(path, first.request.path.replace(/\/\d+(?=\/|$)/g, '/1'), page)
  const url = fit && new URL(fit.href + first.request.search)
  return url && closest.every((each) => each.url.href !== url.href)
    ? [...closest, { ...first, url }]
    : closest
}

/** `shift` counts the segments of prefix that only one of the two has. */
function fitPath(pattern: unknown, path: string, page: string): { href: string; shift: number } | undefined {
  const home = new URL(page).origin
  if (typeof pattern === 'function') return undefined
  if (typeof pattern !== 'string')
    return (home + path).match(pattern as RegExp) ? { href: home + path, shift: 0 } : undefined

  const { origin, path: whole } = splitPattern(pattern)
  const [wanted, given] = [segmentsOf(whole.replace(/^\*/, '')), segmentsOf(path)]
  const shift = given.length - wanted.length
  const filled = wanted.map((segment, i) => (isOpen(segment) ? given[i + shift] : segment))
  const shared = wanted.flatMap((segment, i) =>
    isOpen(segment) || i + shift < 0 ? [] : [segment === given[i + shift]],
  )
  if (filled.includes(undefined) || shared.length === 0 || shared.includes(false)) return undefined

  const base =
    origin
      .replace(/^\*?:?\/\//, 'http://')
      .replace(/:\*$/, '')
      .replaceAll('*', 'any') || home
  return { href: `${base}/${filled.join('/')}${whole.endsWith('/') ? '/' : ''}`, shift: Math.abs(shift) }
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean)
}

function isOpen(segment: string): boolean {
  return segment === '*' || segment.startsWith(':')
}
