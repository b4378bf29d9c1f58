import { placeRules, ruleAt } from '../contract/compile/expectation.ts'
import { bullets } from '../contract/errors.ts'
import { replyOf } from '../contract/example.ts'
import type { Mismatch } from '../contract/fixture.ts'
import { GRAPHQL_RESPONSE, preferredType } from '../contract/graphql/negotiate.ts'
import { TYPENAME } from '../contract/graphql/operation.ts'
import { executedOperation, findUnanswered } from '../contract/graphql/selection.ts'
import { encodeMessage, readBody } from '../contract/http/body.ts'
import { headerText, type RequestMessage, type ResponseMessage } from '../contract/http/message.ts'
import { own, toArray } from '../contract/json.ts'
import { nearMissOfRoute } from '../contract/match/describe-fault.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { compareRequest } from '../contract/match/match-message.ts'
import { formatPath } from '../contract/paths.ts'
import { splitPath } from '../contract/routes/route.ts'
import { nearest } from '../contract/wording.ts'
import { isGraphql, ofOperation, operationAsked } from './graphql.ts'
import type { MockReply, Stub } from './stub.ts'

/** Why a request was not answered. */
export interface Refusal {
  message: string
  mismatches: Mismatch[]
}

/** A refusal with a single cause. */
export function refusalAt(path: string, message: string, actual: unknown, expected?: unknown): Refusal {
  return { message, mismatches: [{ path, message, expected, actual }] }
}

/** Explains the nearest miss among the stubs of the request's route or, if it has none, among `all`. */
export function refuse(
  request: RequestMessage,
  ofRoute: readonly Stub[],
  all: readonly Stub[],
  strictness: Strictness,
): Refusal {
  const line = `${request.method} ${request.path}`
  const ofItsOperation = ofOperation(ofRoute, request)
  if (ofItsOperation.length === 0 && ofRoute.length > 0) return refuseOperation(request, ofRoute)
  const [miss] = (ofItsOperation.length > 0 ? ofItsOperation : ofOperation(nearRoutes(request, all), request))
    .map((stub) => ({ stub, verdict: compareRequest(stub.request, request, strictness) }))
    .sort((a, b) => a.verdict.faults.length - b.verdict.faults.length)
  if (miss === undefined) {
    const { mismatches } = refusalAt('route', `\`route\` is ${line}, which no fixture has`, line)
    return { message: `No fixture has the route ${line}. Add one, or fix the client's path.`, mismatches }
  }
  const mismatches = miss.verdict.mismatches()
  const lead =
    ofRoute.length > 0
      ? `${line} does not match the fixture`
      : `No fixture has the route ${line}. The nearest is`
  return { message: `${lead} ${miss.stub.label}:\n${bullets(mismatches)}`, mismatches }
}

/** Where the route has GraphQL fixtures, the message also stands in `errors`, which its clients show. */
export function refusalResponse({ message, mismatches }: Refusal, ofRoute: readonly Stub[]): ResponseMessage {
  // Not `actual`: a request may be too large or too deep to be written back.
  const listed = mismatches
    .slice(0, 100)
    .map((mismatch) => ({ path: mismatch.path, message: mismatch.message }))
  const errors = ofRoute.some(isGraphql) ? [{ message }] : undefined
  return {
    status: 500,
    ...encodeMessage(undefined, { code: 'TALLYSTICK_MISMATCH', message, mismatches: listed, errors }),
  }
}

/** For a request whose route has GraphQL fixtures, but none of its operation. */
function refuseOperation(request: RequestMessage, ofRoute: readonly Stub[]): Refusal {
  const { name, keys } = operationAsked(request)
  const known = ofRoute.flatMap((stub) => stub.request.graphql?.operation.name ?? [])
  const near = name === undefined ? undefined : nearest(name, known)
  const what =
    name === undefined ? `an operation with no name that selects \`${keys[0]}\`` : `the operation \`${name}\``
  const message = `No fixture of ${request.method} ${request.path} has ${what}. ${near ? `The nearest is \`${near}\`.` : 'Add one.'}`
  return refusalAt('req.query', message, name)
}

function nearRoutes({ method, path }: RequestMessage, stubs: readonly Stub[]): Stub[] {
  const nearMisses = stubs.filter(({ route }) => nearMissOfRoute({ route, method, path }) !== undefined)
  if (nearMisses.length > 0) return nearMisses
  const parts = splitPath(path)
  const asRequested = ({ route }: Stub): string =>
    `${route.method} /${route.segments.map(({ param, text }, i) => (param === undefined ? text : parts[i])).join('/')}`
  const near = nearest(`${method} /${parts.join('/')}`, new Set(stubs.map(asRequested)))
  return stubs.filter((stub) => asRequested(stub) === near)
}

/** A client that is served less than it selects is tested on a response that no API sends, and may well pass. */
export function refuseUnanswered(
  stub: Stub,
  error: string | undefined,
  request: RequestMessage,
  response: MockReply,
): Refusal | undefined {
  const operation = stub.request.graphql && executedOperation(readBody(request))
  if (operation === undefined) return undefined
  if (response.isNegotiated && preferredType(request) === undefined) {
    const message = `\`headers.accept\` does not accept JSON, but ${stub.label} responds with JSON; add \`${GRAPHQL_RESPONSE}\``
    return refusalAt('headers.accept', message, headerText(request.headers, 'accept'), GRAPHQL_RESPONSE)
  }
  const rules = placeRules(replyOf(stub.fixture, error).rules)
  const reply = readBody(response)
  // Every API gives an error its message, and urql drops the rest of one that has none.
  const missingMessages = toArray(own(reply, 'errors') ?? []).flatMap((each, i) =>
    own(each, 'message') === undefined ? [['res', 'errors', i, 'message']] : [],
  )
  const mismatches = [...findUnanswered(operation, own(reply, 'data')), ...missingMessages]
    .filter((at) => !ruleAt(rules, at)?.optional)
    .map((at) => {
      const path = formatPath(at)
      const advice =
        at.at(-1) === TYPENAME ? 'add it, with the name of its type' : 'add it to `res` or `generated`'
      return { path, message: `\`${path}\` is missing; ${advice}`, expected: undefined, actual: undefined }
    })
  if (mismatches.length === 0) return undefined
  const name = stub.label + (error === undefined ? '' : `, error \`${error}\`,`)
  return { message: `The client selects what ${name} does not answer:\n${bullets(mismatches)}`, mismatches }
}
