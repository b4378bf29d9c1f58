import type { RouteTraffic } from '../digest/digest.ts'
import { isValue, segmentsOf, VERSION } from '../digest/template.ts'

/** As much of a route as pairing needs. */
export type Routed = Pick<RouteTraffic, 'method' | 'template' | 'paths' | 'pattern' | 'operation'>

/** How a mock's path lies against a real route's. */
export interface Alignment {
  /** What stands before the common part, on each side. The same for all routes of one API at one origin. */
  mount: string
  /** How many segments that is. */
  skipped: number
  /** Whether those read as a base URL or a proxy's prefix, with no other route to bear it out. */
  isPlain: boolean
  /** How many literal segments the two have in common. */
  literals: number
}

const PREFIX = /^(_?apis?|rest|backend|server|services?|proxy|gateway|bff)$|[-_](api|proxy|service)$/

function isPrefix(segment: string | undefined): boolean {
  return segment !== undefined && (PREFIX.test(segment) || VERSION.test(segment))
}

/** Lays two paths against each other from their ends. Undefined if they are not surely one route. */
export function align(mock: RouteTraffic, real: Routed): Alignment | undefined {
  const { method, template, operation } = real
  if (mock.operation !== operation) return undefined
  const [end, realEnd] = [mock.template.at(-1), template.at(-1)]
  if (mock.method !== method || (end && realEnd && end !== realEnd)) return undefined
  const [path = ''] = mock.paths
  const asked = segmentsOf(path).map((segment) => segment.toLowerCase())
  const offset = asked.length - template.length
  let start = template.length
  while (start > 0 && start + offset > 0 && fits(start - 1)) start--

  function fits(at: number): boolean {
    const segment = asked[at + offset] as string
    if (template[at] !== undefined) return template[at] === segment
    if (mock.template[at + offset] === undefined || isValue(segment)) return true
    // `/users/me` may be a route of its own that no test of the API reached.
    return [...real.paths].some((seen) => segmentsOf(seen)[at]?.toLowerCase() === segment)
  }

  const common = template.slice(start)
  const before = [asked.slice(0, start + offset), template.slice(0, start)] as const
  const skipped = before.flat()
  if (skipped.some((segment) => segment === undefined || isValue(segment))) return undefined
  if (before.every((prefix) => prefix.some((segment) => VERSION.test(segment ?? '')))) return undefined
  // Under a prefix of each side's own lie two resources, unless both are mere prefixes.
  if (before.every(({ length }) => length > 0) && !skipped.every(isPrefix)) return undefined

  const last = common.findLastIndex((segment) => segment !== undefined && !isPrefix(segment))
  if (last === -1) {
    const isSame = skipped.length === 0 && template.every((segment, i) => segment === mock.template[i])
    if (!isSame || mock.pattern?.endsWith('*')) return undefined
  } else if (mock.template[start + last + offset] === undefined) {
    // A handler that does not name the route is a catch-all, unless that segment is a slug for all we know.
    const isSlug = real.pattern === undefined && !mock.replayed && /\/:\w+\/?$/.test(mock.pattern ?? '')
    if (!isSlug || !mock.template.some((segment) => segment !== undefined && !isPrefix(segment)))
      return undefined
  }
  return {
    mount: before.map((prefix) => prefix.join('/')).join(' '),
    skipped: skipped.length,
    isPlain: skipped.every(isPrefix) || (start === 0 && isPrefix(common[0])),
    literals: common.filter((segment) => segment !== undefined).length,
  }
}
