import { ContractError } from '../contract/errors.ts'
import type { Fixture } from '../contract/fixture.ts'
import { readBody } from '../contract/http/body.ts'
import { decodeFields } from '../contract/http/forms.ts'
import { headerEntries, type RequestMessage } from '../contract/http/message.ts'
import { toArray } from '../contract/json.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { matchPath, splitPath } from '../contract/routes/route.ts'
import { plural } from '../contract/wording.ts'
import { observe, wireOf } from '../evidence/drift-hooks.ts'
import type { WireFacts } from '../evidence/record-evidence.ts'
import { answerOperations, ofOperation, selectedReply, unpack } from './graphql.ts'
import { type Refusal, refusalAt, refusalResponse, refuse, refuseUnanswered } from './refusal.ts'
import { type Catalog, createRouter, type Router } from './router.ts'
import { firstMatch, type MockReply, mockReply, type Stub } from './stub.ts'
import type { Use } from './use.ts'

/** A request that a fixture answered. */
export interface Call<Body = unknown> {
  params: Record<string, string>
  query: Record<string, string | string[]>
  headers: Record<string, string>
  body: Body
}

export interface Answer {
  response: MockReply
  delay: number
  served: { fixture: Fixture; facts: WireFacts }[]
}

/** What a mock has been told and has seen between two resets. */
export class MockSession {
  /** The latest first. */
  readonly uses: Use[] = []
  readonly #refusals: Refusal[] = []
  readonly #answered: { stub: Stub; request: RequestMessage }[] = []
  readonly #catalog: Catalog
  readonly #strictness: Strictness

  constructor(catalog: Catalog, strictness: Strictness) {
    this.#catalog = catalog
    this.#strictness = strictness
  }

  /** The uses and fixtures of the one route that the API would pick: a literal segment beats a parameter. */
  readonly router: Router = (method, path) => {
    const stubs = this.#catalog.router(method, path)
    return this.uses.length === 0 ? stubs : createRouter([...this.uses, ...stubs])(method, path)
  }

  /** Whether a request holds only GraphQL operations that have no fixture. */
  lacksOperations(request: RequestMessage): boolean {
    const operations = unpack(request, this.router)
    const isUnknown = (member: RequestMessage): boolean =>
      ofOperation(this.router(member.method, member.path), member).length === 0
    return operations !== undefined && toArray(operations).every(isUnknown)
  }

  answer(request: RequestMessage): Answer {
    const { response, answers } = answerOperations(request, this.router, (member) => this.#answerOne(member))
    const delay = Math.max(0, ...answers.map((answer) => answer.delay))
    // A response that never arrives shows nothing of how the client reads it, nor does one under another's status.
    const served = (delay === Infinity ? [] : answers)
      .flatMap((answer) => answer.served)
      .filter(({ facts }) => answers.length === 1 || facts.response.status === response.status)
    return { response, delay, served }
  }

  #answerOne(request: RequestMessage): Answer {
    const { method, path } = request
    const candidates = new Set(this.router(method, path))
    const available = this.uses.filter(({ times = Infinity, answered }) => answered < times)
    const allUses = this.uses.filter((use) => candidates.has(use))
    const uses = allUses.filter((use) => available.includes(use))
    const ofRoute = this.#catalog.router(method, path).filter((stub) => candidates.has(stub))
    const ofItsOperation = ofOperation(ofRoute, request)
    for (const { source } of ofItsOperation) if (source) observe(source)
    const use = firstMatch(uses, request, this.#strictness)
    const stub = use ?? firstMatch(ofItsOperation, request, this.#strictness)
    if (stub === undefined) {
      const exhausted = firstMatch(allUses, request, this.#strictness)
      const refusal = exhausted
        ? refuseExhausted(request, exhausted)
        : refuse(request, [...uses, ...ofRoute], [...available, ...this.#catalog.stubs], this.#strictness)
      return this.refuse(refusal, [...candidates])
    }

    const wire = wireOf('consumer')
    const arrived = wire.request(stub.fixture, request)
    if (arrived !== request) return this.#answerOne(arrived)

    const { response, delay } = use ?? { response: mockReply(stub.fixture), delay: 0 }
    const unanswered = refuseUnanswered(stub, use?.error, request, response)
    if (unanswered) return this.refuse(unanswered, [stub])

    this.#answered.push({ stub, request })
    if (use) use.answered++
    const sent = selectedReply(stub, request, wire.reply(stub.fixture, use?.error, response))
    return {
      response: sent,
      delay,
      served: [{ fixture: stub.fixture, facts: { error: use?.error, response } }],
    }
  }

  refuse(refusal: Refusal, ofRoute: readonly Stub[] = []): Answer {
    this.#refusals.push(refusal)
    return { response: refusalResponse(refusal, ofRoute), delay: 0, served: [] }
  }

  calls(isFixture: (fixture: Fixture) => boolean): Call[] {
    return this.#answered
      .filter(({ stub }) => isFixture(stub.fixture))
      .map(({ stub, request }) => ({
        params: matchPath(stub.route, splitPath(request.path)) ?? {},
        query: decodeFields(request.search.slice(1)),
        headers: Object.fromEntries(headerEntries(request.headers)),
        body: readBody(request),
      }))
  }

  /** Throws if a request broke the contract, or a `use` with `times` was called less. */
  assert(): void {
    const unmet = this.uses
      .filter(({ times = 0, answered }) => answered < times)
      .map(
        ({ label, times, answered }) =>
          `${label} should have been called ${count(times ?? 0)}, but was called ${count(answered)}.`,
      )
    const messages = [...new Set(this.#refusals.map(({ message }) => message)), ...unmet.reverse()]
    if (messages.length === 0) return
    throw new ContractError(
      `The client broke the contract.\n\n${messages.join('\n\n')}`,
      this.#refusals.flatMap(({ mismatches }) => mismatches),
    )
  }
}

function refuseExhausted({ method, path }: RequestMessage, { label, answered }: Use): Refusal {
  const message = `${method} ${path} was called too often: ${label} was to answer ${count(answered)}.`
  return refusalAt('route', message, `${method} ${path}`)
}

function count(times: number): string {
  return `${times} ${plural(times, 'time')}`
}
