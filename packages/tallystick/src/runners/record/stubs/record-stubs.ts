import { type Message, replyCanHaveBody } from '../../../contract/http/message.ts'
import type { Exchange } from '../../../traffic/exchange.ts'
import { peekReplyBody } from '../read-body.ts'
import type { TestFile } from '../recorder.ts'
import { type Callable, isMock, type MockCall, type MockCalls, type Outcome } from './mock-calls.ts'
import { type Asked, readRequest, toMessage } from './read-request.ts'
import { watchFetch } from './watch-fetch.ts'

/** What a stub of `fetch` or a mock of axios gives. */
interface Reply {
  ok?: unknown
  status?: unknown
  headers?: unknown
  url?: unknown
  data?: unknown
  json?: unknown
  text?: unknown
}

type Finish = (body: Message | NonNullable<Exchange['unread']>['response']) => void

/** The half of an exchange that a stub's value gives. */
export type StubReply = Pick<Exchange, 'response' | 'unstated' | 'mayBeBody' | 'unread'>

export type TakeReply = (reply: StubReply) => void

const AXIOS_KEYS = ['data', 'status', 'statusText', 'headers', 'config', 'request']
const READERS = ['json', 'text'] as const

const recorded = new WeakSet<MockCall>()

/** Whether a call, or one that it made, was taken for a request. It is known once the call has its outcome. */
export function isRecorded(call: MockCall): boolean {
  return recorded.has(call)
}

/**
 * Records the calls of mock functions that take a URL, and give what `fetch` or axios would. `takerOf` may take the
 * response to a call that does not state its request, as that of a team's own `fetchWithAuth('/users')`.
 */
export function recordStubs(
  file: TestFile,
  calls: MockCalls,
  takerOf: (call: MockCall) => TakeReply | undefined,
): void {
  /** The plain responses whose body the app has yet to ask for. To ask for it here would be a call that a test can see. */
  const unread = new Map<unknown, Finish[]>()
  const reading = new Set<Promise<unknown>>()
  const globalFetch = watchFetch(file, calls)

  function record(call: MockCall, { value, isError }: Outcome, take: TakeReply): void {
    const reply: Reply = Object(isError ? Object(value).response : value)
    const kind = kindOf(reply, isError)
    if (kind === undefined || recorded.has(call)) return
    for (let each: MockCall | undefined = call; each; each = each.parent) recorded.add(each)
    // Only a server gives a `Response` its URL, be it a real one, MSW or the toolkit's mock.
    if (kind === 'response' && reply.url) return

    const isStated = typeof reply.status === 'number'
    const status = isStated ? (reply.status as number) : isError || reply.ok === false ? 500 : 200
    // `Response.error()` has 0, and a body that a client has unwrapped may have any number.
    if (status < 200 || status > 599) return
    // Only axios itself is known to give its whole response.
    const mayBeBody =
      !isError && String(Object.keys(reply)) === 'data' && !('isAxiosError' in Object(call.self))
    const finish: Finish = (body) =>
      take({
        ...(!isStated && { unstated: true }),
        ...(mayBeBody && { mayBeBody }),
        response: { status, ...(typeof body === 'object' ? body : { headers: new Map(), body: '' }) },
        ...(typeof body === 'string' && { unread: { response: body } }),
      })

    if (kind === 'axios') finish(toMessage(reply.headers, reply.data) ?? 'unreadable')
    else if (kind === 'response') readResponse(reply as Response, finish)
    else if (replyCanHaveBody(undefined, status)) awaitReader(reply, finish)
    else finish(undefined)
  }

  function writerOf(call: MockCall, asked: Asked): TakeReply {
    return (reply) =>
      file.write({
        by: 'mock',
        ...asked,
        handler: call.setAt(),
        ...reply,
        ...(reply.unread && { unread: { ...asked.unread, ...reply.unread } }),
      })
  }

  function readResponse(response: Response, finish: Finish): void {
    const { headers } = toMessage(response.headers, '') as Message
    const done = Promise.resolve(peekReplyBody(response)).then((body) => {
      finish(typeof body === 'string' ? body : { headers, body })
      reading.delete(done)
    })
    reading.add(done)
  }

  function awaitReader(reply: Reply, finish: Finish): void {
    const readers = READERS.filter((name) => typeof reply[name] === 'function')
    if (readers.length === 0) finish(undefined)
    else unread.set(reply, [...(unread.get(reply) ?? []), finish])
    for (const name of readers)
      if (!isMock(reply[name])) Reflect.set(reply, name, calls.wrap(reply[name], awaitReader as Callable))
  }

  function takeBody({ self, mock }: MockCall, { value, isError }: Outcome): void {
    const reply = self as Reply
    // An app may go on to `text` when `json` fails.
    if (isError || !READERS.some((name) => calls.unwrap(reply[name]) === mock)) return
    const isJson = calls.unwrap(reply.json) === mock
    const body = isJson
      ? { headers: new Map([['content-type', ['application/json']]]), body: JSON.stringify(value) ?? '' }
      : toMessage(reply.headers, value)
    for (const finish of release(reply)) finish(body ?? 'unreadable')
  }

  function release(reply: Reply): Finish[] {
    for (const name of READERS) if (name in reply) Reflect.set(reply, name, calls.unwrap(reply[name]))
    const waiting = unread.get(reply) ?? []
    unread.delete(reply)
    return waiting
  }

  function flush(): void {
    for (const reply of unread.keys()) for (const finish of release(reply as Reply)) finish('not-read')
  }

  calls.listeners.push((call) => {
    if (unread.has(call.self)) return (outcome) => takeBody(call, outcome)
    const asked = readRequest(call, globalFetch)
    return (outcome) => {
      const take = asked ? writerOf(call, asked) : takerOf(call)
      if (take && (asked || hasReader(Object(outcome.value)))) record(call, outcome, take)
    }
  })
  file.beforeEach(flush)
  file.afterAll(async () => {
    flush()
    await Promise.all(reading)
  })
}

function hasReader(reply: Reply): boolean {
  return READERS.some((name) => typeof reply[name] === 'function')
}

function kindOf(reply: Reply, isError: boolean): 'response' | 'plain' | 'axios' | undefined {
  if (/Response$/.test(reply.constructor?.name) && 'clone' in reply) return 'response'
  if (hasReader(reply)) return 'plain'
  const keys = Object.keys(reply)
  if (
    typeof reply.ok === 'boolean' &&
    keys.every((key) => key === 'ok' || (key !== 'data' && AXIOS_KEYS.includes(key)))
  )
    return 'plain'
  // With any other key, it is a body that the team's own client has unwrapped.
  const isAxios = keys.every((key) => AXIOS_KEYS.includes(key)) || isError
  return isAxios && ('data' in reply || typeof reply.status === 'number') ? 'axios' : undefined
}
