import { kindOf } from '../compile/compile-message.ts'
import { exampleBody } from '../example.ts'
import type { Fields } from '../fixture.ts'
import { replyCanHaveBody, requestCanHaveBody } from '../http/can-have-body.ts'
import { isArray, isObject, own } from '../json.ts'
import type { Path } from '../paths/path.ts'
import { checkEvents } from '../streams/check-events.ts'
import { streamOf } from '../streams/stream-format.ts'
import { checkBind } from './check-bind.ts'
import { checkBody } from './check-body.ts'
import { checkFields, checkHeaders, entriesOf } from './check-fields.ts'
import { checkRoute } from './check-route.ts'
import { checkRules, REQUEST_ROOTS, RESPONSE_ROOTS } from './check-rules.ts'
import { isFixtureLike } from './is-fixture-like.ts'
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
  checkMessage(fixture.headers, 'headers', fixture.req, 'req', report)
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

function checkMessage(
  headers: unknown,
  headersRoot: string,
  body: unknown,
  bodyRoot: string,
  report: Report,
): void {
  let headersAreSound = true
  checkHeaders(headers, headersRoot, (path, text) => {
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
  checkMessage(reply.resHeaders, 'resHeaders', body, 'res', report)
  if (hasContent(body) && !replyCanHaveBody(method, status)) {
    report(
      ['res'],
      `is a body, but a ${method === 'HEAD' ? 'reply to HEAD' : `${status} reply`} has none; leave it out`,
    )
  }
}

function checkOverlap(res: unknown, generated: unknown, at: Path, report: Report): void {
  if (res === undefined || generated === undefined) return
  const keys =
    isArray(res) && isArray(generated) ? res.keys() : isObject(res) && isObject(generated) && Object.keys(res)
  if (keys) for (const key of keys) checkOverlap(own(res, key), own(generated, key), [...at, key], report)
  else report(at, 'stands in both `res` and `generated`; keep it in `res` if its value is stable')
}

function checkError(error: unknown, method: string | undefined, report: Report): void {
  if (!isObject(error)) {
    report([], 'must be an object such as `{ status: 404 }`')
    return
  }
  checkKeys(error, REPLY_FIELDS, 'an error, which is a response only', report)
  if (error.status === undefined) report(['status'], 'is missing; every error states its status')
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
