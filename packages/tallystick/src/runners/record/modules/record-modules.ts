import { hasData } from '../../../contract/json.ts'
import type { Exchange } from '../../../traffic/exchange.ts'
import { confine } from '../confine.ts'
import { callAt, textOf } from '../msw/declared-at.ts'
import { quietly, serialize, type TestFile } from '../recorder.ts'
import type { Callable, MockCall, MockCalls, Outcome } from '../stubs/mock-calls.ts'
import { readRequest } from '../stubs/read-request.ts'
import { isRecorded, type StubReply, type TakeReply } from '../stubs/record-stubs.ts'
import { callReal, type RealCall, type Sample, toSamples } from './call-real.ts'
import { type Address, callExport, functionsOf, type RealModule } from './exports.ts'
import { snapshot, toJson } from './snapshot.ts'
import { type Given, toExchanges, untied } from './to-exchanges.ts'

type Place = Exchange['handler']

/** One call of a real function, and the mocks' values that wait for it. */
interface PendingCall extends Address {
  args: unknown[]
  isError: boolean
  given: Map<string, Given & { times: number }>
}

const { basename } = process.getBuiltinModule('node:path')

/** How much is kept for one test file. Past it a mock is only listed. */
const MOST_CHARACTERS = 8 * 2 ** 20
const IMPORT_TIMEOUT_MS = 30_000
/** The platform's clients, and the packages that stand in for them. */
const HTTP_CLIENT =
  /fetch\b|XMLHttpRequest|axios|['"](?:(?:node:)?https?|ky|got|superagent|wretch|undici|hono\/client)['"]/i

/**
 * Records the mocks of the client's own modules. Their routes are learned from the real functions, after the tests.
 * `takers` gets the way to record each of their calls with a whole response in place of its value.
 */
export function recordModules(file: TestFile, calls: MockCalls, takers: WeakMap<MockCall, TakeReply>): void {
  const pending = new Map<string, PendingCall>()
  const addresses = new WeakMap<object, Address | undefined>()
  const places = new WeakMap<object, () => Place>()
  const setsValue = new WeakMap<object, boolean>()
  /** The call that gave its value to the one that it was made from. */
  const sources = new WeakMap<MockCall, { value: unknown; call: MockCall }>()
  let charactersLeft = MOST_CHARACTERS

  function addressOf(mock: Callable): Address | undefined {
    if (!addresses.has(mock)) addresses.set(mock, search(mock))
    return addresses.get(mock)
  }

  function search(mock: Callable): Address | undefined {
    for (const [name, exports] of file.modules.loaded()) {
      if (calls.unwrap(exports) === mock) return { file: name, path: [] }
      for (const { value, path } of functionsOf(exports))
        if (calls.unwrap(value) === mock) return { file: name, path }
    }
    return undefined
  }

  /** Vitest 2 maps a hoisted factory to the top of its file, so a line that sets no value is replaced by the line with the function's name. */
  function placeOfValue({ setAt }: MockCall, { path }: Address): Place {
    const place = setAt()
    if (!place) return undefined
    if (!setsValue.has(place)) setsValue.set(place, /\.(mock[A-Z]|fn\b|with)/.test(callAt(place)))
    return setsValue.get(place) ? place : path.reduce(lineWith, place)
  }

  function keep(call: MockCall, { value, isError }: Outcome): void {
    const inner = sources.get(call)
    const source = inner && inner.value === value ? inner.call : call
    if (call.parent) sources.set(call.parent, { value, call: source })
    const address = addressOf(call.mock)
    if (!address) {
      if (!isError && !call.parent && hasData(value)) listIfUnrecorded(call)
      return
    }
    const [args, json] = [snapshot(call.args) as unknown[], toJson(snapshot(value))]
    if (isError && !hasData(JSON.parse(json))) return
    const take = (reply?: StubReply): void => {
      const handler = places.get(source.mock)?.() ?? placeOfValue(source, address)
      add({ ...address, args, isError, given: new Map() }, handler, json, reply)
    }
    takers.set(call, quietly(take))
    // By then the recorder of stubs has had its turn.
    void Promise.resolve().then(quietly(() => isRecorded(call) || take()))
  }

  /** A client that is passed as a prop has no real function to show which part of a response it returns. */
  function listIfUnrecorded(call: MockCall): void {
    const method = readRequest(call, () => undefined)?.request.method
    const list = (): void => file.write(untied({ name: `${method} request`, handler: call.setAt() }))
    if (method) void Promise.resolve().then(quietly(() => isRecorded(call) || list()))
  }

  function add(wanted: PendingCall, handler: Place, json: string, reply?: StubReply): void {
    const key = JSON.stringify([wanted.file, wanted.path, wanted.isError, withoutIds(toJson(wanted.args))])
    const entry = pending.get(key) ?? wanted
    const own = JSON.stringify([handler, reply && serialize(reply.response)]) + withoutIds(json)
    const earlier = entry.given.get(own)
    if (earlier) {
      earlier.times++
      return
    }
    const name = entry.path.join('.').replace(/^(default)?$/, basename(entry.file))
    charactersLeft -= key.length + own.length + 1000
    const given = { name, handler, value: JSON.parse(json), reply, isError: entry.isError, times: 1 }
    if (charactersLeft < 0) file.write(untied(given))
    else pending.set(key, { ...entry, given: entry.given.set(own, given) })
  }

  // A plain function in a mock has no `vi.fn` to report its calls, or hides the one that it forwards to.
  file.modules.onMock(
    quietly((exports, code, place) => {
      for (const { holder, path, value } of functionsOf(exports)) {
        const key = path.at(-1) as string
        // A component or a class may be compared by identity, and so may a function that is written elsewhere.
        if (/^[A-Z]/.test(value.name) || !code.includes(Function.prototype.toString.call(value))) continue
        if (!Reflect.defineProperty(holder, key, { value: calls.wrap(value, keep as Callable) })) continue
        let known: Place
        places.set(value, () => (known ??= path.reduce(lineWith, place())))
      }
    }),
  )

  calls.listeners.push((call) => {
    // An API response is asynchronous. A synchronous value comes from a hook, a component or a helper.
    let isLater = false
    void Promise.resolve().then(() => (isLater = true))
    return (outcome) => isLater && keep(call, outcome)
  })

  file.afterAll(async () => {
    if (pending.size === 0) return
    const { listeners } = calls
    calls.listeners = []
    await file.modules.unmocked((load) => resolve(pending, file, load))
    calls.listeners = listeners
  })
}

async function resolve(
  pending: ReadonlyMap<string, PendingCall>,
  file: TestFile,
  load: (file: string) => Promise<RealModule>,
): Promise<void> {
  const modules = new Map<string, RealModule | undefined>()
  let samples: Sample[] | undefined

  /** `null` for a module that has nothing to do with an API. */
  async function learn({ file: name, path, args, isError }: PendingCall): Promise<RealCall | null> {
    if (!modules.has(name)) {
      const outcome = await confine(() => load(name), { timeoutMs: IMPORT_TIMEOUT_MS })
      modules.set(name, outcome && 'value' in outcome ? outcome.value : undefined)
    }
    const module = modules.get(name)
    if (module && !module.files.some((each) => HTTP_CLIENT.test(textOf(each)))) return null
    samples ??= toSamples(file.replies())
    const real = (...given: unknown[]): unknown => callExport(module?.exports, path, given)
    return callReal(real, args, samples, isError)
  }

  for (const [key, entry] of pending) {
    // One that fails is listed, and the rest go on.
    const real = await file.once(key, () => learn(entry)).catch(() => ({ requests: [] }))
    for (const given of entry.given.values())
      for (const exchange of real ? toExchanges(given, real) : [])
        for (let i = 0; i < given.times; i++) file.write(exchange)
  }
}

/** Calls that differ only in a count or an id need the real function once. A status, a zero and `v2` are not ids, so they are kept. */
function withoutIds(json: string): string {
  return json.replace(/"status":\d+|[a-z]\d+|([1-9]\d*)/gi, (text, number) => (number ? '1' : text))
}

/** The first line from a place on that has this name, and is no import. */
function lineWith(place: Place, name: string): Place {
  if (!place) return undefined
  const lines = textOf(place.file).split('\n')
  const offset = lines
    .slice(place.line - 1)
    .findIndex((line) => !line.startsWith('import ') && line.split(/[^\w$]/).includes(name))
  return { ...place, line: place.line + Math.max(offset, 0) }
}
