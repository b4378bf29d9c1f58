import { kindOf } from '../compile/compile-message.ts'
import { exampleBody } from '../example.ts'
import { type Fields, isFixtureLike } from '../fixture.ts'
import { replyCanHaveBody, requestCanHaveBody } from '../http/message.ts'
import { isArray, isObject, own } from '../json.ts'
import type { Path } from '../paths.ts'
import { paramNames, parseRoute, type Route } from '../routes/route.ts'
import { decodeSegment } from '../routes/segment.ts'
import { streamOf } from '../streams/format.ts'
import { nearest } from '../wording.ts'
import { checkBody, checkEvents, checkFields, checkHeaders, checkText, entriesOf } from './check-message.ts'
import { checkBind, checkRules, REQUEST_ROOTS, RESPONSE_ROOTS } from './check-rules.ts'
import { checkKeys, type Report, within } from './report.ts'

const REPLY_FIELDS = ['status', 'res', 'generated', 'resHeaders', 'rules']
const FIXTURE_FIELDS = [
  'route',
  'name',
  'protocol',
  ...REQUEST_ROOTS,
  ...REPLY_FIELDS,
  'errors',
  'given',
  'bind',
]

/** Whether JSON data has a fixture's fields, each of the right kind, so that it can be compiled and sent. */
export function checkStructure(fixture: unknown, report: Report): void {
  if (isObject(fixture)) checkKeys(fixture, FIXTURE_FIELDS, 'a fixture', report)
  if (!isFixtureLike(fixture)) {
    report([], 'must be an object with at least one of `route`, `req` and `res`')
    return
  }
  const method = checkRoute(fixture, report)?.method
  if (fixture.name !== undefined && typeof fixture.name !== 'string') report(['name'], 'must be a string')
  if (fixture.protocol !== undefined && fixture.protocol !== 'graphql')
    report(['protocol'], "must be `'graphql'`, or left out")
  checkFields(fixture.query, ['query'], report)
  checkMessage(fixture.headers, fixture.req, 'req', report)
  if (!requestCanHaveBody(method) && hasContent(fixture.req)) {
    report(['req'], `is a body, but a ${method} request has none; did you mean \`query\`?`)
  }
  checkReply(fixture, method, report)
  checkRules(fixture.rules, [...REQUEST_ROOTS, ...RESPONSE_ROOTS], report)
  for (const [name, error] of entriesOf(fixture.errors, ['errors'], report)) {
    checkError(error, method, within(['errors', name], report))
  }
  for (const [alias, given] of entriesOf(fixture.given, ['given'], report)) {
    checkGiven(given, within(['given', alias], report))
  }
  checkBind(fixture, report)
}

function checkMessage(headers: unknown, body: unknown, bodyRoot: 'req' | 'res', report: Report): void {
  let headersAreSound = true
  checkHeaders(headers, bodyRoot === 'req' ? 'headers' : 'resHeaders', (path, text) => {
    headersAreSound = false
    report(path, text)
  })
  if (!headersAreSound) return
  const stream = bodyRoot === 'res' && streamOf({ resHeaders: headers as Fields | undefined, res: body })
  if (stream && isArray(body)) checkEvents(stream, body, report)
  else checkBody(body, kindOf(headers as Fields | undefined, body), [bodyRoot], report)
}

function checkReply(reply: Record<string, unknown>, method: string | undefined, report: Report): void {
  const { status = 200 } = reply
  if (typeof status !== 'number' || !Number.isInteger(status) || status < 200 || status > 599) {
    report(['status'], 'must be a whole number from 200 to 599')
  }
  const body = exampleBody(reply)
  checkOverlap(reply.res, reply.generated, ['res'], report)
  checkMessage(reply.resHeaders, body, 'res', report)
  if (hasContent(body) && !replyCanHaveBody(method, status)) {
    report(
      ['res'],
      `is a body, but a ${method === 'HEAD' ? 'response to HEAD' : `${status} response`} has none; leave it out`,
    )
  }
}

function checkOverlap(res: unknown, generated: unknown, at: Path, report: Report): void {
  if (res === undefined || generated === undefined) return
  const keys =
    isArray(res) && isArray(generated) ? res.keys() : isObject(res) && isObject(generated) && Object.keys(res)
  if (keys) for (const key of keys) checkOverlap(own(res, key), own(generated, key), [...at, key], report)
  else report(at, 'is in both `res` and `generated`; keep it in `res` if its value is stable')
}

function checkError(error: unknown, method: string | undefined, report: Report): void {
  if (!isObject(error)) {
    report([], 'must be an object such as `{ status: 404 }`')
    return
  }
  checkKeys(error, REPLY_FIELDS, 'an error, which is a response only', report)
  if (error.status === undefined) report(['status'], 'is missing; every error needs a status')
  checkReply(error, method, report)
  checkRules(error.rules, RESPONSE_ROOTS, report)
}

function checkGiven(given: unknown, report: Report): void {
  if (isFixtureLike(given)) {
    checkStructure(given, report)
    if (given.route === undefined) report([], 'has no `route`, so it cannot be replayed')
  } else if (isObject(given) && typeof given.state === 'string') {
    checkKeys(given, ['state', 'params'], 'a state', report)
    entriesOf(given.params, ['params'], report)
  } else if (typeof given !== 'string')
    report([], "must be a fixture, a state's name, or `{ state, params }`")
}

function hasContent(body: unknown): boolean {
  return body !== undefined && body !== ''
}

/** What Node's HTTP parser reads, less the two methods that `fetch` rejects to send. */
const METHODS =
  `GET HEAD POST PUT PATCH DELETE OPTIONS QUERY ACL BIND CHECKOUT COPY LINK LOCK M-SEARCH MERGE MKACTIVITY
MKCALENDAR MKCOL MOVE NOTIFY PROPFIND PROPPATCH PURGE REBIND REPORT SEARCH SOURCE SUBSCRIBE UNBIND UNLINK UNLOCK
UNSUBSCRIBE`.split(/\s/)

function checkRoute({ route: text, params }: Record<string, unknown>, report: Report): Route | undefined {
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
