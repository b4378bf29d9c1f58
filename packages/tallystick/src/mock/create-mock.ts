import { checkOptions, TallystickError } from '../contract/errors.ts'
import type { Fixture } from '../contract/fixture.ts'
import { type BaseUrl, parseBaseUrl } from '../contract/http/base-url.ts'
import type { RequestMessage } from '../contract/http/message.ts'
import { label } from '../contract/identity.ts'
import type { ErrorName, RequestOf } from '../contract/inferred.ts'
import { acceptFixture } from '../contract/validate/validate-fixture.ts'
import { currentAdapter } from '../evidence/adapter.ts'
import { observe, unobserved } from '../evidence/drift-hooks.ts'
import { type Evidence, fingerprint } from '../evidence/evidence.ts'
import { evidenceRecorder } from '../evidence/record-evidence.ts'
import { hasRoute, isGraphql } from './graphql.ts'
import { nextTurn, RequestsInFlight } from './in-flight.ts'
import { type Answer, type Call, MockSession } from './mock-session.ts'
import type { Refusal } from './refusal.ts'
import { createRouter } from './router.ts'
import { type Fixtures, type MockReply, type Stub, toStubs } from './stub.ts'
import { type AnyUseOptions, createUse, type UseOptions } from './use.ts'

export interface MockOptions {
  /** Requests outside it are left to later handlers. Without it, every origin is covered. */
  baseUrl?: string | URL | undefined
  /** `'shape'` compares requests by type alone, for development and Storybook. Default: `'exact'`. */
  match?: 'exact' | 'shape' | (string & {}) | undefined
  /** `'next'` leaves a route that has no fixture to later handlers. Default: `'refuse'`. */
  unknownRoutes?: 'refuse' | 'next' | (string & {}) | undefined
}

/** What a test does with a mock. */
export interface MockControls {
  /**
   * Puts a fixture in front of the others, with a test's own values or one of its errors.
   *
   * @example
   * mock.use(signUpFixture, { error: 'duplicateEmail', times: 1 })
   * mock.use(profileFixture, { variant: 'res.bio null' })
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

/** A mock that intercepts nothing itself. Whatever intercepts requests asks `takes`, and then `answer`. */
export interface Mock {
  controls: MockControls
  /** Whether the URL is under `baseUrl`, and a fixture or a `use` has its route. */
  hasRoute(method: string, url: string): boolean
  /** Whether it is for this mock to answer or reject, by `baseUrl` and `unknownRoutes`. */
  takes(method: string, url: string): boolean
  /**
   * Whether a request that it `takes` by its URL is left to later handlers after all, as a GraphQL operation with no
   * fixture. It waits for the body only where that can be so.
   */
  leaves(url: string, read: () => Promise<RequestMessage>): false | Promise<boolean>
  /**
   * The response or the refusal, once its `delay` is over. The request's `path` is the URL's whole path. Nothing, if the
   * request cannot be read: the client gave up. `assert` waits for the response, unless `abandoned` resolves first.
   */
  answer(
    request: RequestMessage | Promise<RequestMessage>,
    abandoned?: Promise<unknown>,
  ): Promise<MockReply | undefined>
  /** The response to a request that cannot be checked, which fails `assert`. */
  refuse(refusal: Refusal): MockReply
  /** Makes `assert` wait for a request that is answered elsewhere, and for what the client sends next. */
  track<T>(work: Promise<T>): Promise<T>
  /** The wait between two events of a stream, which `assert` cuts short. */
  pause(milliseconds?: number): Promise<unknown>
}

export function createMock(fixtures: Fixtures, options: MockOptions): Mock {
  const { base, match, unknownRoutes } = readMockOptions(options)
  const stubs = unobserved(() => toStubs(fixtures))
  const catalog = { stubs, router: createRouter(stubs) }
  const labels = new Map(stubs.map((stub) => [JSON.stringify(stub.fixture), stub.label]))
  const inFlight = new RequestsInFlight()
  let session = new MockSession(catalog, match)

  let identity: Evidence['mock']
  const identify = (): Evidence['mock'] =>
    (identity ??= base && { baseUrl: base.origin + base.prefix, sample: sampleOf(stubs) })

  const routePath = (pathname: string): string => pathname.slice(base?.prefix.length) || '/'
  const covers = ({ origin, pathname }: URL): boolean =>
    base === undefined || (origin === base.origin && `${pathname}/`.startsWith(`${base.prefix}/`))

  function isRouted(method: string, href: string): boolean {
    const url = new URL(href)
    return (
      covers(url) && hasRoute({ method, path: routePath(url.pathname), search: url.search }, session.router)
    )
  }

  function leaves(href: string, read: () => Promise<RequestMessage>): false | Promise<boolean> {
    const [current, path] = [session, routePath(new URL(href).pathname)]
    if (unknownRoutes !== 'next' || !session.router('POST', path).some(isGraphql)) return false
    const isUnknown = (request: RequestMessage): boolean => current.lacksOperations({ ...request, path })
    return inFlight.track(read().then(isUnknown, () => false))
  }

  async function decide(request: RequestMessage | Promise<RequestMessage>): Promise<Answer | undefined> {
    const [current, record] = [session, evidenceRecorder()]
    const message = await Promise.resolve(request).catch(() => undefined)
    if (message === undefined) return undefined
    const answer = current.answer({ ...message, path: routePath(message.path) })
    for (const { fixture, facts } of answer.served) record('served', fixture, { ...facts, mock: identify })
    if (answer.delay > 0 && answer.delay < Infinity) await inFlight.wait(answer.delay)
    return answer
  }

  const controls: MockControls = {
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
      await inFlight.settle()
      session.assert()
    },
    reset() {
      session = new MockSession(catalog, match)
    },
  }

  return {
    controls,
    hasRoute: isRouted,
    leaves,
    takes: (method, url) => (unknownRoutes === 'next' ? isRouted(method, url) : covers(new URL(url))),
    async answer(request, abandoned) {
      const deciding = decide(request)
      await inFlight.track(abandoned ? Promise.race([deciding, abandoned]) : deciding)
      const answer = await deciding
      if (answer?.delay === Infinity) await new Promise(() => {})
      return answer?.response
    },
    refuse: (refusal) => session.refuse(refusal).response,
    track: (work) => inFlight.track(work),
    pause: (milliseconds) => inFlight.track(milliseconds ? inFlight.wait(milliseconds) : nextTurn()),
  }
}

const SAMPLE_SIZE = 8

/** Every test's evidence carries this, and a mock may have thousands of fixtures. */
function sampleOf(stubs: readonly Stub[]): string[] {
  const stride = Math.ceil(stubs.length / SAMPLE_SIZE)
  return stubs.filter((_, i) => i % stride === 0).map(({ fixture }) => fingerprint(fixture))
}

interface MockSettings {
  base: BaseUrl | undefined
  match: 'exact' | 'shape'
  unknownRoutes: 'refuse' | 'next'
}

export function readMockOptions(options: MockOptions): MockSettings {
  checkOptions(options, ['baseUrl', 'match', 'unknownRoutes'], 'mockApi')
  const { baseUrl, match, unknownRoutes } = options
  return {
    match: either('match', match, ['exact', 'shape']),
    unknownRoutes: either('unknownRoutes', unknownRoutes, ['refuse', 'next']),
    base: baseUrl === undefined ? undefined : parseBaseUrl(baseUrl, globalThis.location?.href),
  }
}

function either<Choice extends string>(
  name: string,
  value: unknown,
  [usual, other]: [Choice, Choice],
): Choice {
  if (value === undefined || value === usual) return usual
  if (value === other) return other
  throw new TallystickError(`\`${name}\` must be \`'${usual}'\` or \`'${other}'\`.`)
}
