import { isObject, own } from '../json.ts'
import { paramNames, parseRoute, type Route } from '../routes/route.ts'
import { decodeSegment } from '../routes/segment.ts'
import { nearest } from '../wording/nearest.ts'
import { checkText, entriesOf } from './check-fields.ts'
import type { Report } from './report.ts'

/** What Node's HTTP parser reads, less the two methods that `fetch` refuses to send. */
const METHODS =
  `GET HEAD POST PUT PATCH DELETE OPTIONS QUERY ACL BIND CHECKOUT COPY LINK LOCK M-SEARCH MERGE MKACTIVITY
MKCALENDAR MKCOL MOVE NOTIFY PROPFIND PROPPATCH PURGE REBIND REPORT SEARCH SOURCE SUBSCRIBE UNBIND UNLINK UNLOCK
UNSUBSCRIBE`.split(/\s/)

export function checkRoute(
  { route: text, params }: Record<string, unknown>,
  report: Report,
): Route | undefined {
  const examples = entriesOf(params, ['params'], report)
  const route = typeof text === 'string' ? parseRoute(text) : undefined
  if (route === undefined) {
    if (text !== undefined) report(['route'], 'must be a method and a path, such as `GET /api/users/:id`')
    else if (examples.length > 0) report(['params'], 'needs a `route` that has parameters')
    return undefined
  }

  const fault = faultOf(route)
  if (fault !== undefined) report(['route'], fault)
  const names = paramNames(route)
  for (const name of names) {
    if (own(params, name) === undefined && (params === undefined || isObject(params))) {
      report(['params', name], `needs an example, since the route has \`:${name}\``)
    }
  }
  for (const [name, value] of examples) {
    checkText(value, ['params', name], report)
    const segment = route.segments.find(({ param }) => param === name)
    if (segment === undefined) report(['params', name], 'is not a parameter of the route')
    else if (value === '' || isDots(`${value}${decodeSegment(segment.text)}`)) {
      report(['params', name], `is ${JSON.stringify(value)}, which would change the path itself`)
    }
  }
  return route
}

function faultOf(route: Route): string | undefined {
  const { method, path, segments } = route
  const names = paramNames(route)
  if (!METHODS.includes(method)) {
    const near = nearest(method, METHODS)
    return `has the method ${method}, which cannot be sent${near === undefined ? '' : `; did you mean ${near}?`}`
  }
  if (path.includes('?')) return 'has a `?`; write the query under `query`'
  if (path.includes('#')) return 'has a `#`, but a fragment is never sent; leave it out'
  if (path.endsWith(' ')) return 'ends with a space'
  if (segments.some(({ param, text }) => param === undefined && isDots(decodeSegment(text))))
    return 'has a `.` or `..` segment'
  return new Set(names).size < names.length ? 'has two parameters with one name' : undefined
}

function isDots(segment: string): boolean {
  return segment === '.' || segment === '..'
}
