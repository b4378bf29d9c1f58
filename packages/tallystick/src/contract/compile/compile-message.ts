import { exampleBody, replyOf } from '../example.ts'
import type { Fields, Fixture, Reply, Rules } from '../fixture.ts'
import { hasErrors } from '../graphql/envelope.ts'
import type { OperationContract } from '../graphql/match-operation.ts'
import { operationOf } from '../graphql/read-operation.ts'
import { exampleData } from '../graphql/selection.ts'
import { defaultType } from '../http/body.ts'
import { fromBase64, toBase64 } from '../http/bytes.ts'
import { isCookieHeader } from '../http/cookies.ts'
import { type BodyKind, bodyKind, parseMediaType } from '../http/media-type.ts'
import { headerText, splitHeader, TRANSPORT_HEADERS, toHeaderLines } from '../http/message.ts'
import { isArray, isObject } from '../json.ts'
import { find, type Path, parsePath } from '../paths.ts'
import { parseRoute, type Route } from '../routes/route.ts'
import { compileEvents } from '../streams/events.ts'
import { type StreamFormat, streamOf } from '../streams/format.ts'
import {
  compileValue,
  type Expectation,
  isEmptyValue,
  type OnRules,
  placeRules,
  rulesBelow,
} from './expectation.ts'

export interface MessageContract {
  side: 'request' | 'response'
  headers: Expectation
  /** Absent when the body is not checked. */
  body?: Expectation
  kind: BodyKind
  /** Set where the body is a list of events, or would be if it were stated. */
  stream?: StreamFormat | undefined
  /** Paths that must reach nothing. */
  absent: Path[]
  /** Of a GraphQL request. */
  graphql?: OperationContract | undefined
  /** Whether this is a GraphQL response that states no `errors`. */
  forbidsErrors?: boolean
}

export interface RequestContract extends MessageContract {
  route?: Route
  params: Expectation
  query?: Expectation
}

export interface ResponseContract extends MessageContract {
  status?: Expectation
}

export function compileRequest(fixture: Fixture, onRules?: OnRules): RequestContract {
  const { compile, absent } = compiler(fixture.rules, onRules)
  const route = fixture.route === undefined ? undefined : parseRoute(fixture.route)
  const kind = kindOf(fixture.headers, fixture.req)
  const operation = operationOf(fixture)
  return {
    side: 'request',
    route,
    params: compile('params', fixture.params ?? {}, true),
    query: route || fixture.query ? compile('query', fixture.query ?? {}, true) : undefined,
    headers: compile('headers', headerExamples(fixture.headers), true),
    body: fixture.req === undefined ? undefined : compile('req', canonical(fixture.req, kind), isForm(kind)),
    kind,
    absent: absent('query', 'headers', 'req'),
    graphql: operation && { operation, data: exampleData(fixture) },
  }
}

export function compileResponse(
  reply: Reply & Pick<Fixture, 'route' | 'protocol'>,
  onRules?: OnRules,
): ResponseContract {
  const { compile, absent } = compiler(reply.rules, onRules, reply.protocol === 'graphql')
  const body = exampleBody(reply)
  const kind = kindOf(reply.resHeaders, body)
  const status = reply.status ?? (reply.route === undefined ? undefined : 200)
  const stream = streamOf(reply)
  const compileBody = (example: unknown): Expectation =>
    compile('res', canonical(example, kind), isForm(kind), { stated: reply.res })
  return {
    side: 'response',
    stream,
    status: status === undefined ? undefined : compile('status', status, false),
    headers: compile('resHeaders', headerExamples(reply.resHeaders), true),
    body:
      body === undefined
        ? undefined
        : stream === 'sse'
          ? compileEvents(body, reply.generated, absent('res'), compileBody)
          : compileBody(body),
    kind,
    absent: absent('resHeaders', 'res'),
    forbidsErrors: reply.protocol === 'graphql' && !hasErrors(body),
  }
}

interface Compiler {
  compile(root: string, example: unknown, textual: boolean, split?: { stated: unknown }): Expectation
  absent(...roots: string[]): Path[]
}

function compiler(rules: Rules | undefined, onRules: OnRules | undefined, isGraphql = false): Compiler {
  const placed = placeRules(rules)
  const how = { onRules, isGraphql }
  const present = placed.filter(({ rule }) => !rule.absent)
  return {
    compile: (root, example, textual, { stated } = { stated: example }) =>
      compileValue({ path: [root], example, stated, textual, rules: rulesBelow(present, 0, root), ...how }),
    absent: (...roots) =>
      placed
        .filter(({ rule, path }) => rule.absent && roots.includes(path[0] as string))
        .map(({ path }) => path),
  }
}

export function kindOf(headers: Fields | undefined, body: unknown): BodyKind {
  const stated = headers && headerText(toHeaderLines(headers), 'content-type')
  return bodyKind(parseMediaType(stated ?? defaultType(body)))
}

function isForm(kind: BodyKind): boolean {
  return kind === 'form' || kind === 'multipart'
}

/** Base64 has more than one spelling, and bytes that arrive are written in this one. */
function canonical(body: unknown, kind: BodyKind): unknown {
  const isBytes = (kind === 'text' || kind === 'other') && isObject(body)
  return isBytes ? { base64: toBase64(fromBase64(body.base64 as string)) } : body
}

function headerExamples(headers: Fields | undefined): Record<string, unknown> {
  const entries = Object.entries(headers ?? {}).map(([written, value]): [string, unknown] => {
    const name = written.toLowerCase()
    const trim = (item: unknown): unknown =>
      typeof item === 'string' ? item.replace(/^[ \t]+|[ \t]+$/g, '') : item
    if (!isArray(value)) return [name, trim(value)]
    const isSplit = (item: unknown): item is string => typeof item === 'string' && !isCookieHeader(name)
    return [name, value.flatMap((item) => (isSplit(item) ? splitHeader(item, ',') : [trim(item)]))]
  })
  return Object.fromEntries(entries.filter(([name]) => !TRANSPORT_HEADERS.has(name)))
}

/** The response paths that may be missing, null or empty, so that a passing test need not have confirmed their examples. */
export function loosePaths(fixture: Fixture, error?: string): string[] {
  const paths = new Set<string>()
  compileResponse(replyOf(fixture, error), (_, { loose }) => loose !== undefined && paths.add(loose))
  return [...paths]
}

/** Those of some paths at which a response has nothing, or only `null` or `[]`. */
export function emptyAmong(reply: { res: unknown; resHeaders: object }, paths: readonly string[]): string[] {
  return paths.filter((path) =>
    find(reply, parsePath(path) as Path).every(({ value }) => isEmptyValue(value)),
  )
}
