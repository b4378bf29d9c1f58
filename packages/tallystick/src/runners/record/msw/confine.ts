type Callable = (this: unknown, ...args: never[]) => unknown

const PATIENCE_MS = 500

/** A longer delay stands for a reply that never comes. */
const LONGEST_DELAY_MS = 10_000

/**
 * Runs a project's resolvers where no test expects them to run: with no network, no output and no waiting.
 * Their timers end with them, so that none goes on later or keeps the process alive.
 */
export async function confine(work: () => Promise<unknown>): Promise<void> {
  const { AsyncLocalStorage } = process.getBuiltinModule('node:async_hooks')
  const { Socket } = process.getBuiltinModule('node:net')
  const { Agent } = process.getBuiltinModule('node:http')
  const inside = new AsyncLocalStorage<true>()
  const timers: NodeJS.Timeout[] = []

  function replace(target: object, name: string, standIn: Callable): () => void {
    const original: Callable | undefined = Reflect.get(target, name)
    if (original === undefined) return () => {}
    const apply = (_: unknown, self: unknown, args: never[]): unknown =>
      (inside.getStore() ? standIn : original).apply(self, args)
    Reflect.set(target, name, new Proxy(original, { apply }))
    return () => Reflect.set(target, name, original)
  }

  function schedule(callback: (...args: unknown[]) => void, ms = 0, ...args: unknown[]): unknown {
    const timer = setRealTimeout(() => ms > LONGEST_DELAY_MS || callback(...args), 0)
    timers.push(timer)
    return timer
  }

  const undoers = [
    replace(globalThis, 'setTimeout', schedule),
    replace(globalThis, 'setInterval', () => schedule(() => {})),
    // These never answer. An error could go unhandled, and fail the run.
    replace(globalThis, 'fetch', () => new Promise(() => {})),
    replace(Agent.prototype, 'addRequest', () => {}),
    replace(Socket.prototype, 'connect', function (this: unknown) {
      return Object.assign(this as object, { connecting: true })
    }),
    ...['log', 'info', 'warn', 'error', 'debug'].map((name) => replace(console, name, () => {})),
  ]
  try {
    await within(PATIENCE_MS, inside.run(true, work))
  } finally {
    for (const timer of timers) clearRealTimeout(timer)
    for (const undo of undoers) undo()
    inside.disable()
  }
}

/** Taken at load, before a test can fake them. */
const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } = process.getBuiltinModule('node:timers')

/** What `work` gives, or `undefined` if it takes longer than this. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setRealTimeout(() => resolve(undefined), ms)
    work.then(resolve, reject).finally(() => clearRealTimeout(timer))
  })
}
