import { attempt } from '../../../contract/errors.ts'
import type { Exchange } from '../../../traffic/exchange.ts'

type Place = Exchange['handler']

/** How a runner loads the project's own modules. */
export interface Modules {
  /** Each that the test file has loaded so far, under its real file also where a mock stands in for it. */
  loaded(): [file: string, exports: unknown][]
  /** Reports what a factory or a `__mocks__` file exports, before anything imports it. `code` is as it was compiled. */
  onMock(listener: (exports: unknown, code: string, place: () => Place) => void): void
  /** Runs `work` with no module mocked. `load` evaluates one anew, and names each file that this took. */
  unmocked(work: (load: (file: string) => Promise<RealModule>) => Promise<void>): Promise<void>
}

export interface RealModule {
  exports: unknown
  files: string[]
}

/** Where a function is exported, such as `['api', 'users', 'list']` of some file. */
export interface Address {
  file: string
  path: string[]
}

export interface Exported {
  holder: object
  path: string[]
  value: (...args: unknown[]) => unknown
}

const DEEPEST = 4
const { isProxy } = process.getBuiltinModule('node:util').types

export function isProjectFile(file: string): boolean {
  return /^(\/|\w:)/.test(file) && !/[\\/](node_modules|\.yarn)[\\/]/.test(file)
}

/**
 * The functions among a module's exports, the nearest first, with those of its objects and classes. Compilers export
 * through getters. Any deeper getter is the project's own, and to call it is something that a test could notice.
 */
export function* functionsOf(exports: unknown): Generator<Exported> {
  const seen = new Set<unknown>()
  const queue: [unknown, string[]][] = [[exports, []]]
  for (const [owner, outer] of queue) {
    for (let holder = owner; mayHoldFunctions(holder); holder = Object.getPrototypeOf(holder)) {
      if (seen.has(holder) || (outer.length > 0 && isProxy(holder))) break
      seen.add(holder)
      for (const key of Object.getOwnPropertyNames(holder)) {
        const value = key === 'constructor' ? undefined : read(holder, key, outer.length === 0)
        const path = [...outer, key]
        if (typeof value === 'function') yield { holder, path, value: value as Exported['value'] }
        // A mock function holds its own calls and results.
        if (path.length < DEEPEST && !(value && read(Object(value), '_isMockFunction', false)))
          queue.push([value, path])
      }
    }
  }
}

function mayHoldFunctions(value: unknown): value is object {
  if (Object(value) !== value || Array.isArray(value) || ArrayBuffer.isView(value)) return false
  // Each realm has its own `Object.prototype` and `Function.prototype`.
  return !['isPrototypeOf', Symbol.hasInstance].some((key) => Object.hasOwn(value as object, key))
}

function read(holder: object, key: string, usesGetter: boolean): unknown {
  // It throws while its module is still being evaluated.
  return attempt(() =>
    usesGetter ? Reflect.get(holder, key) : Object.getOwnPropertyDescriptor(holder, key)?.value,
  )
}

/** Calls the function at a path, a method on a new instance. An empty path is a CommonJS module that is a function. */
export function callExport(exports: unknown, path: readonly string[], args: unknown[]): unknown {
  let [self, found]: unknown[] = [undefined, exports]
  for (const key of path)
    [self, found] = [found, key === 'prototype' ? Reflect.construct(Object(found), []) : Object(found)[key]]
  return Reflect.apply(Object(found), self, args)
}
