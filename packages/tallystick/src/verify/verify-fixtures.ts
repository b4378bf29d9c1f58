import { TallystickError } from '../contract/errors.ts'
import type { Mismatch } from '../contract/fixture.ts'
import { messageOf } from '../contract/wording/message-of.ts'
import { checkStates } from '../provider/check-states.ts'
import type { ProviderOptions } from '../provider/options.ts'
import { type Provider, provider } from '../provider/provider.ts'
import { TransportError } from '../provider/transport/transport-error.ts'
import type { AcceptedFixture } from '../workspace/fixtures/accept-fixtures.ts'

export interface Result {
  fixture: string
  file: string
  route?: string | undefined
  ok: boolean
  /** Empty also when there was no reply to compare: `ok` is the verdict. */
  mismatches: Mismatch[]
  /** Why it failed. */
  message?: string
  /** The names of its `errors`, which a replay cannot provoke. */
  unverifiedErrors: string[]
}

export interface Replay {
  url: string
  options: ProviderOptions
  reset?: (() => unknown) | undefined
  onResult(result: Result, done: number): void
}

const BARE = 'It has no `route`, so it cannot be replayed. Give it one, or ignore it with the code `bare`.'

/** Replays fixtures one at a time, since `reset` and states act on the one API that they share. */
export async function verifyFixtures(
  fixtures: readonly AcceptedFixture[],
  { url, options, reset, onResult }: Replay,
): Promise<Result[]> {
  const api = provider(url, options)
  for (const { value } of fixtures) checkStates(value, options.states ?? {})
  const results: Result[] = []
  for (const entry of fixtures) {
    const { fixture, file, value } = entry
    const failure = value.route === undefined ? { message: BARE } : await attempt(entry, api, reset)
    const unverifiedErrors = Object.keys(value.errors ?? {})
    const result = {
      fixture,
      file,
      route: value.route,
      ok: !failure,
      mismatches: [],
      ...failure,
      unverifiedErrors,
    }
    onResult(result, results.push(result))
  }
  return results
}

async function attempt(
  { fixture, value }: AcceptedFixture,
  api: Provider,
  reset: Replay['reset'],
): Promise<{ message: string; mismatches: Mismatch[] } | undefined> {
  try {
    await reset?.()
  } catch (error) {
    throw new TallystickError(`The config's \`verify.reset\` failed before ${fixture}: ${messageOf(error)}`)
  }
  try {
    await api.verify(value)
    return undefined
  } catch (error) {
    if (error instanceof TransportError && error.failure === 'unreachable') throw error
    // States are users' code, and may throw anything.
    const { mismatches = [] } = Object(error) as { mismatches?: Mismatch[] }
    return { message: messageOf(error), mismatches }
  }
}
