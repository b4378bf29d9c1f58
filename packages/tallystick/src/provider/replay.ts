import { compileResponse } from '../contract/compile/compile-message.ts'
import { bullets, ContractError } from '../contract/errors.ts'
import { exampleRequest, replyOf } from '../contract/example.ts'
import type { Fields, Fixture, Given, StateReference } from '../contract/fixture.ts'
import { readBody } from '../contract/http/body.ts'
import { isFixtureLike } from '../contract/is-fixture-like.ts'
import { label } from '../contract/label.ts'
import { explainResponse } from '../contract/match/explain-response.ts'
import { compareResponse } from '../contract/match/match-message.ts'
import { formatPath } from '../contract/path.ts'
import { acceptSendable } from '../contract/validate-fixture.ts'
import type { Witness } from '../contract/witness.ts'
import type { Scope } from '../resources/open-scope.ts'
import { applyBindings } from './apply-bindings.ts'
import type { CookieJar } from './cookie-jar.ts'
import { type Freshen, freshFixture } from './freshen.ts'
import { requestHeaders } from './request-headers.ts'
import { resolveBinds } from './resolve-binds.ts'
import { type Received, send } from './send.ts'
import type { Endpoint } from './target.ts'

/** What the requests of one `verify` share, and no other `verify` sees. */
export interface Run {
  endpoint: Endpoint
  headers: Fields
  timeout: number
  jar: CookieJar
  states: Scope
  freshen: Freshen
  witness: Witness
  /** What each fixture replayed as a `given` returned, by its JSON text. */
  replayed: Map<string, unknown>
}

export interface Step {
  error?: string | undefined
  /** Header names that the test has set or removed. */
  overridden?: readonly string[]
  /** How a `given` is called in messages: the chain of aliases that leads to it. */
  within?: string
}

export interface Exchange {
  /** As it was sent, with fresh and bound values. */
  sent: Fixture
  received: Received
  body: unknown
  filled: string[]
}

/** Sets up a fixture's `given`s, sends its request, and holds the reply to it. */
export async function replay(
  fixture: Fixture,
  run: Run,
  { error, overridden = [], within }: Step,
): Promise<Exchange> {
  const name = label(fixture) + (error === undefined ? '' : `, error \`${error}\``)
  const givens = new Map<string, unknown>()
  for (const [alias, given] of Object.entries(fixture.given ?? {})) {
    givens.set(alias, await establish(given, run, `\`${alias}\` of ${within ?? name}`))
  }

  const bindings = resolveBinds(error === undefined ? fixture : withoutResponseBinds(fixture), givens)
  const bound = applyBindings(freshFixture(fixture, run.freshen), bindings)
  // A bound value comes from outside, and may be one that its place cannot carry.
  if (bindings.length > 0) acceptSendable(requestOf(bound))

  const { path } = exampleRequest({ route: bound.route, params: bound.params })
  const headers = requestHeaders(bound, {
    defaults: run.headers,
    cookies: run.jar.cookiesFor(run.endpoint.prefix + path),
    bound: bindings.flatMap(({ path: [root, header] }) => (root === 'headers' ? [header as string] : [])),
    overridden,
  })
  const sent = { ...bound, headers }
  const what = within === undefined ? name : `${name} (the given ${within})`
  const received = await send(run.endpoint, exampleRequest(sent), run.timeout, what)
  run.jar.store(received.headers.get('set-cookie') ?? [])

  const verdict = compareResponse(compileResponse(replyOf(bound, error)), received)
  if (!verdict.ok) {
    const mismatches = verdict.mismatches()
    throw new ContractError(
      `The API does not match ${what}:\n${bullets(mismatches)}${explainResponse(verdict, received)}`,
      mismatches,
    )
  }
  const filled = [
    ...verdict.filled,
    ...bindings.filter(({ path: [root] }) => /^res/.test(root as string)).map(({ path }) => formatPath(path)),
  ]
  return { sent, received, body: readBody(received), filled }
}

async function establish(given: Given, run: Run, within: string): Promise<unknown> {
  if (!isFixtureLike(given)) {
    const { state, params = {} } = typeof given === 'string' ? { state: given } : (given as StateReference)
    return run.states.acquire(state, run.freshen(params))
  }
  const key = JSON.stringify(given)
  if (!run.replayed.has(key)) {
    const { sent, received, body, filled } = await replay(given, run, { within })
    run.witness('verified', given, undefined, filled)
    const { params, query, headers, req } = sent
    run.replayed.set(key, {
      params,
      query,
      headers,
      req,
      status: received.status,
      res: body,
      resHeaders: received.nodeHeaders,
    })
  }
  return run.replayed.get(key)
}

function withoutResponseBinds(fixture: Fixture): Fixture {
  return {
    ...fixture,
    bind: Object.fromEntries(Object.entries(fixture.bind ?? {}).filter(([path]) => !path.startsWith('res'))),
  }
}

function requestOf({ route, name, params = {}, query = {}, headers = {}, req = '' }: Fixture): Fixture {
  return { route, params, query, headers, req, ...(name !== undefined && { name }) }
}
