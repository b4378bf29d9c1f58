import { emptyAmong, loosePaths } from '../contract/compile/compile-message.ts'
import { placeRules } from '../contract/compile/expectation.ts'
import { messageOf, orFail } from '../contract/errors.ts'
import type { Fixture, Mismatch } from '../contract/fixture.ts'
import { operationName } from '../contract/graphql/read-operation.ts'
import { ANY_KEY, covers, formatPath } from '../contract/paths.ts'
import { variantsOf } from '../contract/variants/variants.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { checkStates, type Provider, type ProviderOptions, provider } from '../provider/provider.ts'
import { TransportError } from '../provider/transport/send.ts'
import type { AcceptedFixture } from '../workspace/fixtures/load-fixtures.ts'

export interface Result {
  fixture: string
  file: string
  route?: string | undefined
  operation?: string | undefined
  /** The request variant that was sent in place of the example. */
  variant?: string | undefined
  ok: boolean
  /** Empty also when there was no response to compare: `ok` is the result. */
  mismatches: Mismatch[]
  /** Why it failed. */
  message?: string
  /** The names of its `errors`, which a replay cannot provoke. */
  unverifiedErrors: string[]
  /** The paths that came back missing, `null` or `[]`, and so were not compared. */
  emptyPaths: string[]
}

export interface Replay {
  url: string
  options: ProviderOptions
  reset?: (() => unknown) | undefined
  /** Whether each fixture is followed by its request variants. */
  variants?: boolean | undefined
  onResult(result: Result, done: number, total: number): void
}

type Outcome = Pick<Result, 'ok'> & Partial<Pick<Result, 'message' | 'mismatches' | 'emptyPaths'>>

const BARE = 'It has no `route`, so it cannot be replayed. Give it one, or ignore it with the code `bare`.'

/** Replays fixtures one at a time, since `reset` and states act on the one API that they share. */
export async function verifyFixtures(
  fixtures: readonly AcceptedFixture[],
  { url, options, reset, variants, onResult }: Replay,
): Promise<Result[]> {
  const api = provider(url, options)
  for (const { value } of fixtures) checkStates(value, options.states ?? {})
  const requests = fixtures.flatMap((entry) => {
    const others = variants && entry.value.route !== undefined ? variantsOf(entry.value, 'req') : []
    return [undefined, ...others.map(({ name }) => name)].map((variant) => ({ entry, variant }))
  })
  const results: Result[] = []
  for (const { entry, variant } of requests) {
    const { fixture, file, value } = entry
    const { route, errors = {} } = value
    const { ok, ...details }: Outcome =
      route === undefined ? { ok: false, message: BARE } : await replayOne(entry, variant, api, reset)
    const unverifiedErrors = variant === undefined ? Object.keys(errors) : []
    const result = {
      fixture,
      file,
      route,
      operation: operationName(value),
      variant,
      ok,
      mismatches: [],
      emptyPaths: [],
      ...details,
      unverifiedErrors,
    }
    onResult(result, results.push(result), requests.length)
  }
  return results
}

export function diagnosticsOfResult(result: Result): Diagnostic[] {
  const { ok, fixture, file, route, operation, message = '' } = result
  return ok
    ? []
    : [{ code: route === undefined ? 'bare' : 'failed', fixture, file, route, operation, message }]
}

async function replayOne(
  { fixture, value }: AcceptedFixture,
  variant: string | undefined,
  api: Provider,
  reset: Replay['reset'],
): Promise<Outcome> {
  await orFail(`The config's \`verify.reset\` failed before ${fixture}`, () => reset?.())
  try {
    return { ok: true, emptyPaths: emptyPaths(value, await api.verify(value, { variant })) }
  } catch (error) {
    if (error instanceof TransportError && error.failure === 'unreachable') throw error
    // States are users' code, and may throw anything.
    const { mismatches = [] } = Object(error) as { mismatches?: Mismatch[] }
    return { ok: false, message: messageOf(error), mismatches }
  }
}

/** The paths that a response left missing, `null`, `[]` or `{}`, as rules allow, so that their examples were never compared. */
function emptyPaths(fixture: Fixture, { headers, body }: { headers: object; body: unknown }): string[] {
  const reply = { res: body, resHeaders: headers }
  // A rule on `.*` lets an object have no keys.
  const values = placeRules(fixture.rules).flatMap(({ path, rule }) =>
    path[0] === 'res' && !rule.absent
      ? path.flatMap((step, i) => (step === ANY_KEY ? formatPath(path.slice(0, i + 1)) : []))
      : [],
  )
  const empty = emptyAmong(reply, [...new Set([...loosePaths(fixture), ...values])])
  return empty.filter((path) => !empty.some((outer) => outer !== path && covers(outer, path)))
}
