import type { Exchange } from '../../../traffic/exchange.ts'
import { callAt, declaredAt } from '../msw/declared-at.ts'
import type { TestFile } from '../recorder.ts'
import { around, type Callable, isMock, type MockCalls, traceFrom } from './mock-calls.ts'

const WATCH = Symbol.for('tallystick.watchFetch')
/** Frames that act for their caller. Jest 30 has a proxy behind its global. */
const FORWARDING_FRAME = /stubGlobal|jest-environment|\(<anonymous>\)/

/**
 * Reports the calls of a plain function that replaces `fetch`, as for a mock function. That needs an accessor
 * on the global, which is removed when code describes, defines or spies on the property.
 * Returns the way to read what is really there.
 */
export function watchFetch(file: TestFile, calls: MockCalls): () => unknown {
  // Files that share a worker share its globals.
  const watch: () => unknown = Reflect.get(calls, WATCH) ?? startWatch(file, calls)
  Reflect.set(calls, WATCH, watch)
  watch()
  // A runner may restore a spy by a way that is not watched.
  file.beforeEach(() => void watch())
  return watch
}

function startWatch({ mockers }: TestFile, calls: MockCalls): () => unknown {
  const { defineProperty, getOwnPropertyDescriptor } = Object
  /** What each accessor stands in front of, by its getter. */
  const hidden = new WeakMap<object, PropertyDescriptor>()
  const standIns = new WeakMap<object, { standIn: unknown; file: string | undefined }>()
  let isRemoved = false

  function withoutAccessor<Result>(work: () => Result): Result {
    if (isRemoved) return work()
    const own = hidden.get(getOwnPropertyDescriptor(globalThis, 'fetch')?.get as object)
    if (own) defineProperty(globalThis, 'fetch', own)
    isRemoved = true
    try {
      return work()
    } finally {
      isRemoved = false
      addAccessor()
    }
  }

  function addAccessor(): void {
    const own = getOwnPropertyDescriptor(globalThis, 'fetch')
    if (!own?.configurable || !(own.writable || own.set)) return
    function get(): unknown {
      return forReader(own?.get ? withoutAccessor(() => globalThis.fetch) : own?.value, get)
    }
    function set(value: unknown): void {
      withoutAccessor(() => Reflect.set(globalThis, 'fetch', calls.unwrap(value)))
      note(value, set)
    }
    hidden.set(get, own)
    defineProperty(globalThis, 'fetch', { get, set, configurable: true, enumerable: own.enumerable })
  }

  /** What a library such as MSW puts there is no stub. */
  function note(value: unknown, entry: Callable): void {
    if (typeof value !== 'function' || isMock(value) || calls.unwrap(value) !== value) return
    const place = callerOf(entry)
    if (place) standIns.set(value, { standIn: calls.wrap(value, entry), file: place.file })
  }

  /** A test that reads `fetch` without calling it may compare it with its stub. */
  function forReader(value: unknown, entry: Callable): unknown {
    const known = standIns.get(value as object)
    if (!known) return value
    const reader = callerOf(entry)
    const line = reader ? callAt(reader) : ''
    const mayCompare = (reader?.file === known.file || line.includes('expect(')) && !/fetch\s*\(/.test(line)
    return mayCompare ? value : known.standIn
  }

  const methods = [
    [Object, 'defineProperty'],
    [Object, 'getOwnPropertyDescriptor'],
    ...mockers.objects.map((mocker) => [mocker, 'spyOn'] as const),
  ] as const
  for (const [target, name] of methods)
    around(target, name, (original, args, entry) => {
      if (args[1] !== 'fetch' || args[0] !== globalThis) return original(args)
      if (name === 'defineProperty') note(Object(args[2]).value, entry)
      return withoutAccessor(() => original(args))
    })
  return () => withoutAccessor(() => globalThis.fetch)
}

/** The line that called `entry`, unless a library did. */
function callerOf(entry: Callable): Exchange['handler'] {
  const [, ...frames] = traceFrom(entry, 4).stack.split('\n')
  return declaredAt(frames.find((frame) => !FORWARDING_FRAME.test(frame)) ?? '', undefined)
}
