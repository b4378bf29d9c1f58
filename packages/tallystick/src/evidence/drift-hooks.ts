import type { Fixture } from '../contract/fixture.ts'
import type { RequestMessage, ResponseMessage } from '../contract/http/message.ts'

/** Where `drift` keeps its state in a test worker, from which it learns which test reads which fixture. */
export const OBSERVER: unique symbol = Symbol.for('tallystick.drift')

export interface Observer {
  /** Reads are not counted while this is above 0. */
  muted: number
  wire(role: 'provider' | 'consumer'): Wire
  /** Whether the fixture that is being changed has another request. */
  changesRequest(): boolean
}

function observer(): Observer | undefined {
  return (globalThis as { [OBSERVER]?: Observer })[OBSERVER]
}

/** Reads fixtures without recording that the current test depends on them. Call `observe` when a test does depend on one. */
export function unobserved<T>(read: () => T): T {
  const current = observer()
  if (current === undefined) return read()
  current.muted++
  try {
    return read()
  } finally {
    current.muted--
  }
}

/** Records that the current test depends on a fixture, and on its `errors` only if it names one. */
export function observe(fixture: object, error?: string): void {
  if (observer() === undefined) return
  for (const field of Object.keys(fixture))
    if (field !== 'errors' || error !== undefined) Reflect.get(fixture, field)
}

/** Every message that the toolkit carries passes here, so that `drift` can see it, and change it on its way. */
export interface Wire {
  request(fixture: Fixture, message: RequestMessage): RequestMessage
  reply(fixture: Fixture, error: string | undefined, message: ResponseMessage): ResponseMessage
}

const PLAIN_WIRE: Wire = {
  request: (_fixture, message) => message,
  reply: (_fixture, _error, message) => message,
}

/** The wire between the running test and the API that it verifies, or the client that it serves. */
export function wireOf(role: 'provider' | 'consumer'): Wire {
  return observer()?.wire(role) ?? PLAIN_WIRE
}

/** Whether to accept any request body from a test. If the toolkit rejected it under a mutant, `drift` would credit the app. */
export function acceptsAnyBody(): boolean {
  return observer()?.changesRequest() ?? false
}
