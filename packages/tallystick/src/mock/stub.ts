import { boundHeaders } from '../contract/compile/bound-headers.ts'
import { compileRequest, type RequestContract } from '../contract/compile/compile-message.ts'
import type { Expectation } from '../contract/compile/expectation.ts'
import { TallystickError } from '../contract/errors.ts'
import { exampleResponse } from '../contract/example.ts'
import { type Fixture, isFixtureLike, type Reply } from '../contract/fixture.ts'
import { isNegotiated } from '../contract/graphql/negotiate.ts'
import type { RequestMessage, ResponseMessage } from '../contract/http/message.ts'
import { label } from '../contract/identity.ts'
import { isArray, isObject } from '../contract/json.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { compareRequest } from '../contract/match/match-message.ts'
import { isExact } from '../contract/match/match-scalar.ts'
import type { Route } from '../contract/routes/route.ts'
import type { Streaming } from '../contract/streams/encode.ts'
import { streamOf } from '../contract/streams/format.ts'
import { acceptFixture } from '../contract/validate/validate-fixture.ts'

/** An array of fixtures, or the module that exports them. */
export type Fixtures = readonly Fixture[] | Readonly<Record<string, unknown>>

/** A fixture that is ready to answer requests. */
export interface Stub {
  /** Valid, and without a test's overrides. */
  fixture: Fixture
  /** The object that `fixture` is a copy of. */
  source?: object
  label: string
  route: Route
  request: RequestContract
}

/** A fixture with no route cannot answer, and is skipped. */
export function toStubs(fixtures: Fixtures): Stub[] {
  if (!isArray(fixtures) && (!isObject(fixtures) || typeof fixtures.route === 'string')) {
    throw new TallystickError('`mockApi` takes an array of fixtures, or the module that exports them.')
  }
  const named = isArray(fixtures)
    ? fixtures.map((value) => [undefined, value] as const)
    : Object.entries(fixtures).filter(([, value]) => isFixtureLike(value))
  return named.flatMap(([name, value]) => {
    const fixture = acceptFixture(value, name)
    return fixture.route === undefined
      ? []
      : [{ ...toStub(fixture, label(fixture, name)), source: value as object }]
  })
}

export function toStub(fixture: Fixture, name: string, expected: Fixture = fixture): Stub {
  const request = compileRequest(expected)
  for (const [header, expectation] of boundHeaders(expected)) request.headers.keys?.set(header, expectation)
  return { fixture, label: name, route: request.route as Route, request }
}

/** The stub that states more of the request comes first, then the unnamed one. */
export function byPrecedence(a: Stub, b: Stub): number {
  return detailOf(b) - detailOf(a) || Number('name' in a.fixture) - Number('name' in b.fixture)
}

function detailOf({ request: { params, query, headers, body, absent } }: Stub): number {
  return [params, query, headers, body].reduce((sum, part) => sum + detail(part), absent.length)
}

function detail(expectation: Expectation | undefined): number {
  if (expectation === undefined || expectation.rule.optional) return 0
  const { keys, items, anyKey, anyItem, like } = expectation
  if (!keys && !items) return !like && isExact(expectation) ? 2 : 1
  return [...(keys?.values() ?? []), ...(items ?? []), anyKey, anyItem].reduce(
    (sum, child) => sum + detail(child),
    1,
  )
}

/** The first stub that takes a request. When matching by shape, one that also has the very values goes first. */
export function firstMatch<S extends Stub>(
  stubs: readonly S[],
  request: RequestMessage,
  strictness: Strictness,
): S | undefined {
  const takes = (level: Strictness) => (stub: S) => compareRequest(stub.request, request, level).ok
  return stubs.find(takes('exact')) ?? (strictness === 'exact' ? undefined : stubs.find(takes(strictness)))
}

/** A response, with how it is to be sent. */
export interface MockReply extends ResponseMessage {
  stream?: Streaming | undefined
  /** Its type is chosen for each request. */
  isNegotiated?: boolean
}

export function mockReply(reply: Reply, isOpen = false, interval?: number): MockReply {
  const format = streamOf(reply)
  const stream = format && { format, isOpen, interval }
  return { ...exampleResponse(reply), isNegotiated: isNegotiated(reply), ...(stream && { stream }) }
}
