import type { Exchange } from '../../../traffic/exchange.ts'
import { declaredAt } from '../msw/declared-at.ts'
import { quietly, type TestFile } from '../recorder.ts'

export type Callable = (this: unknown, ...args: unknown[]) => unknown

/** A call of a mock function that the project gave a value or an implementation. */
export interface MockCall {
  /** The function that the app called. */
  mock: Callable
  self: unknown
  args: unknown[]
  /** The call that this one was made from, as when one stub forwards to another. */
  parent: MockCall | undefined
  /** Where the value was set. */
  setAt(): Exchange['handler']
}

export interface Outcome {
  value: unknown
  /** The mock threw `value`, or rejected with it. */
  isError: boolean
}

/**
 * Called before a mock runs. The function that it returns gets the outcome before the app does, and must copy what it keeps.
 * A promise that nobody waits for has no outcome. What either throws is dropped.
 */
export type CallListener = (call: MockCall) => ((outcome: Outcome) => void) | undefined

const SETTERS = ['mockImplementation', 'mockImplementationOnce', 'withImplementation']
/** Enough to get past the runner's own frames, and those of a library such as jest-fetch-mock. */
const FRAMES = 8

const CALLS = Symbol.for('tallystick.mockCalls')

/** Files that share a worker share its mocks, and so one `MockCalls`, but each has listeners of its own. */
export function watchMockCalls({ objects, makers }: TestFile['mockers']): MockCalls {
  const [home = {}] = objects
  const calls: MockCalls = Reflect.get(home, CALLS) ?? new MockCalls()
  Object.defineProperty(home, CALLS, { value: calls })
  for (const mocker of objects) calls.attach(mocker, makers)
  calls.listeners = []
  return calls
}

/**
 * Reports the calls of a runner's mock functions. It wraps their implementations and never the mocks themselves, so
 * they keep their identity, and clearing them loses nothing.
 */
export class MockCalls {
  /** Those of the present test file. */
  listeners: CallListener[] = []
  readonly #originals = new WeakMap<object, Callable>()
  readonly #adopted = new WeakSet<object>()
  readonly #places = new Map<string, Exchange['handler']>()
  #current: MockCall | undefined
  #isSpying = false

  /** Watches each mock that `vi`, or its like, makes from now on. */
  attach(mocker: object, makers: readonly string[]): void {
    if (this.#adopted.has(mocker)) return
    this.#adopted.add(mocker)
    for (const name of makers) around(mocker, name, (make, args) => this.#adopt(make(args)))
    around(mocker, 'fn', (make, [given, ...rest], entry) => {
      // Vitest resets a mock to the implementation that it was made with.
      const mock: unknown = make(
        given === undefined ? rest : [isMock(given) ? given : this.wrap(given, entry, () => mock), ...rest],
      )
      return this.#adopt(mock)
    })
    around(mocker, 'spyOn', (make, args) => {
      // Jest gives a spy an implementation that calls the real function.
      this.#isSpying = true
      try {
        return this.#adopt(make(args))
      } finally {
        this.#isSpying = false
      }
    })
  }

  /** A stand-in for any function, which reports its calls. Its value counts as set by whoever called `entry`. */
  wrap<Given>(given: Given, entry: Callable, mockOf = (): unknown => given): Given {
    if (typeof given !== 'function' || this.#originals.has(given)) return given
    const setAt = this.#placeOf(entry)
    const standIn = new Proxy(given, {
      apply: (_, self, args) =>
        this.#run(given as Callable, {
          mock: mockOf() as Callable,
          self,
          args,
          parent: this.#current,
          setAt,
        }),
    })
    this.#originals.set(standIn, given as Callable)
    return standIn
  }

  /** The function that a stand-in is for. Anything else is given back. */
  unwrap(value: unknown): unknown {
    return this.#originals.get(value as object) ?? value
  }

  /** Mapping a stack to its source is slow, so it is done on demand, and once for a line that sets many values. */
  #placeOf(entry: Callable): MockCall['setAt'] {
    const { prepareStackTrace } = Error
    Error.prepareStackTrace = (_, sites) => sites.join()
    const { stack: key } = traceFrom(entry)
    Error.prepareStackTrace = prepareStackTrace
    const trace = traceFrom(entry)
    return () => {
      if (!this.#places.has(key)) this.#places.set(key, declaredAt(trace.stack, undefined))
      return this.#places.get(key)
    }
  }

  #adopt(mock: unknown): unknown {
    if (!isMock(mock) || this.#adopted.has(mock)) return mock
    this.#adopted.add(mock)
    // In every runner, `mockResolvedValue` and its like go through these.
    for (const name of SETTERS)
      around(mock, name, (set, [given, ...rest], entry) =>
        set([this.#isSpying ? given : this.wrap(given, entry, () => mock), ...rest]),
      )
    around(mock, 'getMockImplementation', (get, args) => this.unwrap(get(args)))
    return mock
  }

  #run(implementation: Callable, call: MockCall): unknown {
    const waiting: ((outcome: Outcome) => void)[] = []
    for (const listener of this.listeners) quietly(() => waiting.push(...[listener(call) ?? []].flat()))()
    const tell = (isError: boolean) => (value: unknown) => {
      for (const each of waiting) quietly(each)({ value, isError })
    }
    this.#current = call
    try {
      const result = Reflect.apply(implementation, call.self, call.args)
      if (waiting.length > 0) quietly(whenSettled)(result, tell(false), tell(true))
      return result
    } catch (error) {
      tell(true)(error)
      throw error
    } finally {
      this.#current = call.parent
    }
  }
}

export function isMock(value: unknown): value is Callable {
  return typeof value === 'function' && Reflect.get(value, '_isMockFunction') === true
}

/** Replaces a method, if there is one. `entry` is the function that now stands there. */
export function around(
  target: object,
  name: string,
  work: (original: (args: unknown[]) => unknown, args: unknown[], entry: Callable) => unknown,
): void {
  const original: Callable | undefined = Reflect.get(target, name)
  if (typeof original !== 'function') return
  Reflect.set(target, name, function entry(this: unknown, ...args: unknown[]): unknown {
    return work((given) => Reflect.apply(original, this, given), args, entry)
  })
}

/** The first frames of the stack below `entry`. */
export function traceFrom(entry: Callable, frames = FRAMES): { stack: string } {
  const [trace, limit] = [{ stack: '' }, Error.stackTraceLimit]
  Error.stackTraceLimit = frames
  Error.captureStackTrace(trace, entry)
  Error.stackTraceLimit = limit
  return trace
}

/**
 * Waits for a promise only once someone else does, and just ahead of them, so that an unhandled rejection stays
 * unhandled. Both `await` and `then` begin by reading the promise's `constructor`.
 */
function whenSettled(
  result: unknown,
  ...handlers: [(value: unknown) => void, (error: unknown) => void]
): void {
  if (!process.getBuiltinModule('node:util').types.isPromise(result)) {
    handlers[0](result)
    return
  }
  const earlier = Object.getOwnPropertyDescriptor(result, 'constructor')
  Object.defineProperty(result, 'constructor', {
    configurable: true,
    get() {
      if (earlier) Object.defineProperty(result, 'constructor', earlier)
      else Reflect.deleteProperty(result, 'constructor')
      void result.then(...handlers)
      return result.constructor
    },
  })
}
