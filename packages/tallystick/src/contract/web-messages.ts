import { compileRequest, compileResponse, type ResponseContract } from './compile/compile-message.ts'
import { checkOptions, TallystickError } from './errors.ts'
import { exampleRequest, exampleResponse, replyOf } from './example.ts'
import type { Fixture, Mismatch } from './fixture.ts'
import { usualHeaders } from './graphql/negotiate.ts'
import { parseBaseUrl } from './http/base-url.ts'
import { type ResponseMessage, toHeaderLines } from './http/message.ts'
import { readMessage, readRequest, webInit } from './http/web.ts'
import type { ErrorOption } from './inferred.ts'
import { compareRequest, compareResponse } from './match/match-message.ts'
import { eventStream } from './streams/encode.ts'
import { streamOf } from './streams/format.ts'
import { streamReader } from './streams/read-stream.ts'
import { acceptFixture } from './validate/validate-fixture.ts'

/**
 * Every way in which a request differs from a fixture. The request can still be read afterwards.
 *
 * @example
 * expect(await matchRequest(signUpFixture, request)).toEqual([])
 */
export async function matchRequest(fixture: Fixture, request: Request): Promise<Mismatch[]> {
  const contract = compileRequest(acceptFixture(fixture))
  return compareRequest(contract, await readRequest(unread(request, 'Request'))).mismatches()
}

interface StreamOption {
  /** Milliseconds to wait for a stream's events. Default: 10,000. */
  timeout?: number | undefined
}

/**
 * Every way in which a response differs from a fixture, or from one of its errors.
 *
 * @example
 * expect(await matchResponse(signInFixture, response, { error: 'wrongPassword' })).toEqual([])
 */
export async function matchResponse<F extends Fixture>(
  fixture: F,
  response: Response,
  options: ErrorOption<F> & StreamOption = {},
): Promise<Mismatch[]> {
  checkOptions(options, ['error', 'timeout'], 'matchResponse')
  const { timeout = 10_000 } = options
  if (typeof timeout !== 'number' || !(timeout > 0 && timeout < 2 ** 31))
    throw new TallystickError('`timeout` must be a number of milliseconds above 0.')
  const contract = compileResponse(replyOf(acceptFixture(fixture), options.error))
  const received = await readForMatch(unread(response, 'Response'), contract, timeout)
  return compareResponse(contract, received).mismatches()
}

async function readForMatch(
  response: Response,
  contract: ResponseContract,
  timeout: number,
): Promise<ResponseMessage> {
  const head = { status: response.status, headers: toHeaderLines(response.headers) }
  const readStream = streamReader(contract, head)
  if (readStream === undefined) return { ...head, ...(await readMessage(response)) }
  const reader = response.body?.getReader()
  try {
    return { ...head, ...(await readStream(async () => (await reader?.read())?.value, timeout)) }
  } finally {
    // Not awaited: the cancelling of a clone settles only once the original is cancelled too.
    reader?.cancel().catch(() => {})
  }
}

/**
 * The fixture's example request.
 *
 * @example
 * await fetch(toRequest(signUpFixture, 'http://localhost:3000'))
 */
export function toRequest(fixture: Fixture, baseUrl: string | URL): Request {
  const request = exampleRequest(requireRoute(acceptFixture(fixture), 'toRequest'))
  for (const [name, value] of Object.entries(usualHeaders(fixture)))
    if (!request.headers.has(name)) request.headers.set(name, [String(value)])
  const { origin, prefix } = parseBaseUrl(baseUrl)
  return new Request(origin + prefix + request.path + request.search, {
    method: request.method,
    ...webInit(request),
  })
}

/**
 * The fixture's example response, with `res` and `generated` merged, or one of its errors.
 *
 * @example
 * toResponse(signUpFixture, { error: 'duplicateEmail' }).status // 422
 */
export function toResponse<F extends Fixture>(fixture: F, options: ErrorOption<F> = {}): Response {
  checkOptions(options, ['error'], 'toResponse')
  const reply = replyOf(acceptFixture(fixture), options.error)
  const response = exampleResponse(reply)
  const format = streamOf(reply)
  const { headers, body } = webInit(response)
  return new Response(format && body ? eventStream(response.body, { format }) : body, {
    status: response.status,
    headers,
  })
}

export function requireRoute(fixture: Fixture, caller: string): Fixture {
  if (fixture.route !== undefined) return fixture
  throw new TallystickError(
    `\`${caller}\` needs a fixture with a \`route\`, such as \`route: 'POST /api/users'\`.`,
  )
}

function unread<T extends Request | Response>(message: T, kind: 'Request' | 'Response'): T {
  // Not `instanceof`: a test's sandbox may have classes of its own.
  if (typeof message?.clone !== 'function' || 'method' in message !== (kind === 'Request')) {
    const hint = kind === 'Response' ? ' For a supertest response, use `toMatchFixture`.' : ''
    throw new TallystickError(`\`match${kind}\` takes a fixture and then a Fetch API \`${kind}\`.${hint}`)
  }
  if (!message.bodyUsed && !message.body?.locked) return message.clone() as T
  throw new TallystickError(
    'The body has already been read. Match it first, or pass a `clone()` made before reading.',
  )
}
