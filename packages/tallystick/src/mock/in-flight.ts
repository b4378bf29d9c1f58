import { TallystickError } from '../contract/errors.ts'
import { currentAdapter } from '../evidence/adapter.ts'

const { setTimeout: setTimeoutAtLoad } = globalThis
const setImmediateAtLoad = globalThis.process?.getBuiltinModule?.('node:timers').setImmediate

/** How many turns of the event loop must pass with no new request before the mock counts as idle. */
const QUIET_TURNS = 3
/** When to stop waiting for that: a client may poll, or call a server that is not there. */
const MOST_TURNS = 1000

/** The requests that are on their way to a mock, or through it. */
export class RequestsInFlight {
  readonly #unsent = unsentFetches()
  readonly #pending = new Set<Promise<unknown>>()
  readonly #delays = new Set<() => void>()
  #arrivals = 0

  track<T>(work: Promise<T>): Promise<T> {
    const done = (): void => void this.#pending.delete(work)
    this.#arrivals++
    this.#pending.add(work)
    work.then(done, done)
    return work
  }

  /** A delay that `settle` cuts short. */
  wait(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const release = (): void => {
        clearTimeout(timer)
        this.#delays.delete(release)
        resolve()
      }
      const timer = setTimeout(release, Math.min(milliseconds, 2 ** 31 - 1))
      this.#delays.add(release)
    })
  }

  /** Resolves once no request is in flight, and rejects if one never ends. */
  async settle(): Promise<void> {
    const realSetTimeout = unfakedSetTimeout()
    const awaited = new Set<Promise<unknown>>()
    for (let quiet = 0, turn = 0; quiet < QUIET_TURNS && turn < MOST_TURNS; turn++) {
      const [before, wasBusy] = [this.#arrivals, this.#pending.size + this.#unsent.size > 0]
      for (const release of this.#delays) release()
      if (turn < MOST_TURNS / 2) for (const work of this.#pending) awaited.add(work)
      await new Promise((resolve) => realSetTimeout(resolve, 0))
      quiet = wasBusy || this.#arrivals > before ? 0 : quiet + 1
    }
    this.#unsent.clear()
    const stalled = [...awaited].filter((work) => this.#pending.delete(work))
    if (stalled.length === 0) return
    throw new TallystickError(
      'A request is still sending its body, so it cannot be checked. Await it, or abort it, before the test ends.',
    )
  }
}

/** Fake timers must not stall the mock, even if they were on before this module loaded. */
function unfakedSetTimeout(): (callback: (value?: unknown) => void, milliseconds: number) => unknown {
  return currentAdapter()?.realSetTimeout?.() ?? setTimeoutAtLoad
}

/** The next turn of the event loop. A timer alone would cost a millisecond each time. */
export function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => {
    setImmediateAtLoad?.(resolve)
    unfakedSetTimeout()(resolve, 0)
  })
}

let fetches: Set<unknown> | undefined

/** In Node, MSW sees a `fetch` only once it is written to a socket, which can take many turns. */
function unsentFetches(): Set<unknown> {
  if (fetches !== undefined) return fetches
  const requests = new Set<unknown>()
  const channels = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel')
  const requestOf = (event: unknown): unknown => (event as { request: unknown }).request
  channels?.subscribe('undici:request:create', (event) => requests.add(requestOf(event)))
  for (const name of ['bodySent', 'headers', 'error']) {
    channels?.subscribe(`undici:request:${name}`, (event) => requests.delete(requestOf(event)))
  }
  fetches = requests
  return requests
}
