// Depends on what Node does not document: `process.binding`, `Agent#addRequest` and `Socket#_writeGeneric`. They are
// below the public functions, so they also stop one that a library stored earlier. Tried on Node 20 and 24.
import type { AsyncLocalStorage } from 'node:async_hooks'
import type { ClientRequest } from 'node:http'
import { type Answer, memoryFetch, memorySocket, type Network } from './memory-network.ts'

export interface Confinement {
  /** Answers each HTTP request, and runs outside the sandbox. A request that it does not answer never ends. */
  answer?: Answer | undefined
  timeoutMs?: number
}

/** One call of `confine`. All that its work starts belongs to it, also after it is over. */
interface Run extends Network {
  isOver: boolean
  timers: NodeJS.Timeout[]
  /** Calls a function, and throws if that does not return in time. */
  call<T>(work: () => T): T
}

type StandIn = (run: Run, args: never[], original: () => unknown, self: object) => unknown

/** One for a thread, though a runner loads this module anew for each test file. */
interface Shared {
  runs: AsyncLocalStorage<Run | undefined>
  standIns: WeakMap<object, StandIn>
  isSynced?: true
  caller?: { work?: () => unknown }
}

type Thread = NodeJS.Process & { [SHARED]?: Shared }

let cachedProcess: Thread | undefined

const TIMEOUT_MS = 500
/** Code that does not return gets this many times the timeout, since it may be the runner's compiler. */
const BLOCKING_FACTOR = 10
/** A longer delay represents a response that never comes. */
const LONGEST_DELAY_MS = 10_000
const SHARED = Symbol.for('tallystick.sandbox')
const CHANGES_FILES = /^(write|mk|rm|unlink|rename|copy|cp|link|symlink|ftruncate|[fl]?(chmod|chown|utimes))/
const TIMERS = /^(set|clear)(Timeout|Interval|Immediate)$/
const JEST_COMPILER = /[\\/]@jest[\\/]transform[\\/]/

/**
 * Runs a project's code where no test expects it to run. It reaches no network, changes no file, starts no process or
 * thread, ends none, prints nothing and waits for no delay. Its timers end with it, and its stray errors are dropped.
 * Gives `undefined` if the work has not settled in time. Make one call at a time.
 *
 * Not covered: native code (an addon, `node:sqlite`), a `Worker` class that was stored earlier, changes to what is in
 * memory, and a loop that never yields to the event loop, if it begins after an `await` or in an I/O callback.
 * A timer from `node:timers`, or one that is set after the end, is not ended. Its callback is still confined.
 */
export async function confine<T>(
  work: () => T | Promise<T>,
  { answer, timeoutMs = TIMEOUT_MS }: Confinement = {},
): Promise<{ value: T } | { error: unknown } | undefined> {
  const run: Run = {
    isOver: false,
    timers: [],
    open: 0,
    call: (each) => callWithin(timeoutMs * BLOCKING_FACTOR, each),
    answer: answer && ((...args) => (run.isOver ? undefined : outside(() => answer(...args)))),
  }
  const { exitCode } = process
  const restoreGlobals = replaceGlobals()
  try {
    installGuards()
    const working = shared().runs.run(run, async () => ({ value: await run.call(work) }))
    return await waitFor(working, timeoutMs)
  } catch (error) {
    return (error as NodeJS.ErrnoException)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? undefined : { error }
  } finally {
    run.isOver = true
    for (const timer of run.timers) realTimers.clearTimeout(timer)
    restoreGlobals()
    process.exitCode = exitCode
  }
}

/** For a recorder's own work, which confined code may set off. */
export function outside<T>(work: () => T): T {
  const { runs } = shared()
  return runs.getStore() ? runs.run(undefined, work) : work()
}

/** Jest's `process` is a copy, and Jest 30 gives that copy for `node:process` too. */
function realProcess(): Thread {
  cachedProcess ??= process.getBuiltinModule('node:vm').runInThisContext('process') as Thread
  return cachedProcess
}

function shared(): Shared {
  const thread = realProcess()
  if (!thread[SHARED]) {
    const { AsyncLocalStorage } = process.getBuiltinModule('node:async_hooks')
    const value: Shared = { runs: new AsyncLocalStorage(), standIns: new WeakMap() }
    Object.defineProperty(thread, SHARED, { value })
  }
  return thread[SHARED] as Shared
}

/** Guards stay for good, since work that was given up may still go on. Outside the sandbox they pass each call on. */
function installGuards(): void {
  const thread = realProcess()
  const node = thread.getBuiltinModule
  const net = node('node:net')
  const binding: (name: string) => Record<string, { prototype: object }> = Reflect.get(thread, 'binding')
  const [files, dns] = [binding('fs'), binding('cares_wrap')]
  const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = node('node:fs').constants

  guard(files, CHANGES_FILES, refuse)
  guard(files, /^(open|openFileHandle|readFileUtf8)$/, (...call) =>
    Number(call[1][1]) & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC) ? refuse(...call) : call[2](),
  )

  guard(binding('spawn_sync'), ['spawn'], refuse)
  guard(node('node:child_process').ChildProcess.prototype, ['spawn'], refuse)
  guard(node('node:worker_threads'), ['Worker'], refuse)
  for (const each of [process, thread])
    guard(each, ['exit', 'reallyExit', 'abort', 'kill', '_kill', 'chdir', 'execve'], refuse)
  guard(thread, ['emit'], (_, [event], emit) => /^(unhandledRej|uncaughtExc)/.test(String(event)) || emit())

  guard(console, /^[a-z]/, () => {})
  for (const stream of [thread.stdout, thread.stderr]) guard(stream, ['write'], () => true)

  guard(node('node:http').Agent.prototype, ['addRequest'], (run, args) => {
    const request = args[0] as unknown as ClientRequest
    request.onSocket(memorySocket(run, request.protocol))
  })
  // Where undici connects, for Node's `fetch` and for jsdom.
  guard(net, ['connect', 'createConnection'], (run) => memorySocket(run, 'http:'))
  guard(node('node:tls'), ['connect'], (run) => memorySocket(run, 'https:'))
  guard(net.Socket.prototype, ['connect'], (_, __, ___, self) => Object.assign(self, { connecting: true }))
  // For a connection that was open before.
  guard(net.Socket.prototype, ['_writeGeneric'], (_, args) => (args[3] as unknown as () => void)())
  guard(net.Server.prototype, ['listen'], refuse)
  guard(node('node:dgram').Socket.prototype, ['bind', 'connect', 'send'], refuse)
  for (const each of [dns, dns.ChannelWrap?.prototype ?? {}])
    guard(each, /^(query|get\w+info|getHost)/, refuse)
  guard(node('node:dns/promises'), ['lookup', 'lookupService'], refuse)
  // Once, since it is slow and would also spread a test's spies.
  if (!shared().isSynced) node('node:module').syncBuiltinESMExports()
  shared().isSynced = true
}

function guard(target: object, names: string[] | RegExp, standIn: StandIn): void {
  const { runs, standIns } = shared()
  const { apply, construct } = Reflect
  const keys = Array.isArray(names)
    ? names
    : Object.getOwnPropertyNames(target).filter((key) => names.test(key))
  for (const key of keys) {
    const original = Reflect.get(target, key)
    if (typeof original !== 'function') continue
    const divert = (args: unknown[], self: object, pass: () => unknown): object => {
      const run = runs.getStore()
      return (run ? standIns.get(guarded)?.(run, args as never[], pass, self) : pass()) as object
    }
    const guarded: object = standIns.has(original)
      ? original
      : new Proxy(original, {
          apply: (_, self, args) => divert(args, self, () => apply(original, self, args)),
          construct: (_, args, kind) => divert(args, kind, () => construct(original, args, kind)),
        })
    // The latest, since an earlier one's globals went with its test file.
    standIns.set(guarded, standIn)
    Reflect.set(target, key, guarded)
  }
}

/** Jest compiles a module, and caches it, within the `require` that asks for it. Vitest does so in another process. */
function refuse(...[, , original]: Parameters<StandIn>): unknown {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = Infinity
  const error = Object.assign(new Error("Not permitted in Tallystick's sandbox."), { code: 'EACCES' })
  Error.stackTraceLimit = stackTraceLimit
  if (JEST_COMPILER.test(String(error.stack))) return outside(original)
  throw error
}

/** A delay is skipped, but not while a request is being answered, which its time limit would cut off. */
function schedule(run: Run, [callback, ms, ...args]: unknown[]): NodeJS.Timeout {
  const timer = realTimers.setTimeout(() => {
    if (run.isOver || typeof callback !== 'function' || Number(ms) > LONGEST_DELAY_MS) return
    if (run.answer && run.open > 0 && Number(ms) > 0) return void timer.refresh()
    try {
      run.call(() => callback(...args))
    } catch {}
  }, 0)
  run.timers.push(timer)
  return timer
}

/** For the length of a run, since a test may compare these with its own. Returns the way to undo it. */
function replaceGlobals(): () => void {
  const originals = Object.getOwnPropertyNames(globalThis)
    .filter((name) => TIMERS.test(name))
    .map((name) => [name, Reflect.get(globalThis, name)])
  guard(globalThis, ['setTimeout'], schedule)
  guard(globalThis, ['setImmediate'], (run, [callback, ...args]) => schedule(run, [callback, 0, ...args]))
  guard(globalThis, ['setInterval'], (run) => schedule(run, []))
  guard(globalThis, /^clear(Timeout|Interval|Immediate)$/, (run, [timer], clear) =>
    run.timers.includes(timer as never) ? realTimers.clearTimeout(timer) : clear(),
  )

  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'fetch')
  const original = globalThis.fetch
  const value: typeof fetch = (...args) => {
    const run = shared().runs.getStore()
    return run ? memoryFetch(run, ...args) : original(...args)
  }
  // Not assigned, since there may be a setter that watches for stubs.
  Reflect.defineProperty(globalThis, 'fetch', { value, configurable: true, writable: true })
  return () => {
    Object.assign(globalThis, Object.fromEntries(originals))
    if (descriptor) Reflect.defineProperty(globalThis, 'fetch', descriptor)
    else Reflect.deleteProperty(globalThis, 'fetch')
  }
}

/** Only a script can be given a time limit. */
function callWithin<T>(timeout: number, work: () => T): T {
  const { createContext, runInContext } = process.getBuiltinModule('node:vm')
  const state = shared()
  state.caller ??= createContext({})
  return runInContext('work()', Object.assign(state.caller, { work }), { timeout, displayErrors: false })
}

/** Taken at load, before a test can fake them. An API's tests may be run by a Node that lacks this function. */
const realTimers = { ...process.getBuiltinModule?.('node:timers') }

/** As `within`, but the time that a busy machine spent on other processes does not count, up to a limit. */
async function waitFor<T>(work: Promise<T>, timeoutMs: number): Promise<T | undefined> {
  const start = ownTime()
  for (let round = 0; round < BLOCKING_FACTOR; round++) {
    const outcome = await within(timeoutMs, work)
    // Timers may fire a little early.
    if (outcome !== undefined || ownTime() - start >= timeoutMs * 0.9) return outcome
  }
  return undefined
}

/** For how many milliseconds this thread has been running, or had nothing to do. */
function ownTime(): number {
  const { user, system } = realProcess().cpuUsage()
  return (user + system) / 1000 + process.getBuiltinModule('node:perf_hooks').performance.nodeTiming.idleTime
}

/** What `work` gives, or `undefined` if it takes longer than this. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = realTimers.setTimeout(() => resolve(undefined), ms)
    work.then(resolve, reject).finally(() => realTimers.clearTimeout(timer))
  })
}
