import { HttpResponse, type HttpResponseResolver, http, passthrough, type RequestHandler } from 'msw'
import { TallystickError } from '../../contract/errors.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { type BaseUrl, parseBaseUrl } from '../../contract/http/base-url.ts'
import { VERIFY_HEADER } from '../../contract/http/message.ts'
import { readRequest, webInit } from '../../contract/http/web.ts'
import type { ErrorName, RequestOf } from '../../contract/inferred.ts'
import { literalPattern } from '../../contract/match/literal-pattern.ts'
import { checkOptions } from '../../contract/options.ts'
import { acceptFixture } from '../../contract/validate/validate-fixture.ts'
import { label } from '../../contract/wording/label.ts'
import { currentAdapter } from '../../evidence/adapter.ts'
import { observe, unobserved } from '../../evidence/observation.ts'
import { witness } from '../../evidence/witness.ts'
import { allowOrigin, answerPreflight, isPreflight } from '../cors.ts'
import { type Answer, type Call, MockSession } from '../mock-session.ts'
import { createRouter } from '../router.ts'
import { type Fixtures, toStubs } from '../stub.ts'
import { type AnyUseOptions, createUse, type UseOptions } from '../use.ts'
import { isPageAsset } from './is-page-asset.ts'
import { framing, withoutCookieJar } from './reply-quirks.ts'
import { watchTraffic } from './traffic.ts'

export interface MockOptions {
  /** Requests outside it are left to later handlers. Without it, every origin is covered. */
  baseUrl?: string | URL | undefined
  /** `'shape'` compares requests by type alone, for development and Storybook. Default: `'exact'`. */
  match?: 'exact' | 'shape' | (string & {}) | undefined
}

export interface MockApi {
  /** For MSW's `setupServer` or `setupWorker`. */
  readonly handlers: RequestHandler[]
  /**
   * Puts a fixture in front of the others, with a test's own values or one of its errors.
   *
   * @example
   * mock.use(signUpFixture, { error: 'duplicateEmail', times: 1 })
   */
  use<F extends Fixture, Name extends ErrorName<F> = never>(
    fixture: F,
    options?: UseOptions<NoInfer<F>, Name>,
  ): void
  /** The requests that a fixture has answered since the last reset. */
  calls<F extends Fixture>(fixture: F): Call<RequestOf<F>>[]
  /** Waits for requests in flight, then rejects if any request broke the contract. */
  assert(): Promise<void>
  /** Forgets every `use`, call and broken request. */
  reset(): void
}

/**
 * MSW handlers that answer only what the fixtures allow.
 *
 * @example
 * const mock = mockApi(fixtures)
 * setupServer(...mock.handlers).listen()
 */
export function mockApi(fixtures: Fixtures, options: MockOptions = {}): MockApi {
  checkOptions(options, ['baseUrl', 'match'], 'mockApi')
  const { baseUrl, match = 'exact' } = options
  if (match !== 'exact' && match !== 'shape')
    throw new TallystickError("`match` must be `'exact'` or `'shape'`.")
  const base = baseUrl === undefined ? undefined : parseBaseUrl(baseUrl, globalThis.location?.href)
  const stubs = unobserved(() => toStubs(fixtures))
  const router = createRouter(stubs)
  const labels = new Map(stubs.map((stub) => [JSON.stringify(stub.fixture), stub.label]))
  const traffic = watchTraffic()
  const newSession = (): MockSession => new MockSession(stubs, router, match as 'exact' | 'shape')
  let session = newSession()

  /** Nothing, if the client gave up before its body was sent. */
  async function answer(request: Request, path: string): Promise<Answer | undefined> {
    const [current, testify] = [session, witness()]
    const message = await readRequest(request).catch(() => undefined)
    if (message === undefined) return undefined
    const answer = current.answer({ ...message, path }, testify)
    if (answer.delay > 0 && answer.delay < Infinity) await traffic.wait(answer.delay)
    return answer
  }

  const resolver: HttpResponseResolver = async ({ request }) => {
    if (request.headers.has(VERIFY_HEADER)) return passthrough()
    const { pathname } = new URL(request.url)
    const path = pathname.slice(base?.prefix.length) || '/'
    if (isPageAsset(request) && !session.hasRoute(request.method, path)) return undefined
    if (isPreflight(request) && !session.hasRoute(request.method, path)) {
      return traffic.track(Promise.resolve(answerPreflight(request)))
    }

    const answering = answer(request, path)
    // Under MSW 2, the body of an aborted request never ends.
    await traffic.track(Promise.race([answering, aborted(request.signal)]))
    const answered = await answering
    if (answered === undefined) return HttpResponse.error()
    if (answered.delay === Infinity) await new Promise(() => {})
    const { headers, body } = webInit(answered.response)
    headers.push(...framing(request, answered.response))
    const response = new HttpResponse(body, { status: answered.response.status, headers })
    return allowOrigin(request, withoutCookieJar(response))
  }

  return {
    // One handler with an index of its own: MSW tries handlers one by one.
    handlers: [http.all(urlsUnder(base), resolver)],
    use(fixture, changes = {}) {
      if (currentAdapter()?.isConcurrent()) {
        throw new TallystickError(
          '`use` would reach the other concurrent tests too. Run this test without `concurrent`.',
        )
      }
      const nameOf = (valid: Fixture): string | undefined => labels.get(JSON.stringify(valid))
      const use = unobserved(() => createUse(fixture, changes as AnyUseOptions, nameOf))
      observe(fixture, use.error)
      labels.set(JSON.stringify(use.fixture), use.label)
      session.uses.unshift(use)
    },
    calls<F extends Fixture>(value: F) {
      const fixture = acceptFixture(value)
      const text = JSON.stringify(fixture)
      if (!labels.has(text)) {
        throw new TallystickError(
          `${label(fixture)} is not among this mock's fixtures, so it can have no calls.`,
        )
      }
      return session.calls((each) => JSON.stringify(each) === text) as Call<RequestOf<F>>[]
    },
    async assert() {
      await traffic.settle()
      session.assert()
    },
    reset() {
      session = newSession()
    },
  }
}

function aborted(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve(undefined)
    else signal.addEventListener('abort', resolve, { once: true })
  })
}

/** MSW sends a request on, unreported, if a handler matches it and gives no answer. So this must not match. */
function urlsUnder(base: BaseUrl | undefined): RegExp {
  if (base === undefined) return /(?:)/
  return new RegExp(`^${literalPattern(base.origin + base.prefix)}(?:/|$)`)
}
