/** Taken at load, before a test can fake them. */
export const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } =
  process.getBuiltinModule('node:timers')

/** What `work` gives, or `undefined` if it takes longer than this. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setRealTimeout(() => resolve(undefined), ms)
    work.then(resolve, reject).finally(() => clearRealTimeout(timer))
  })
}
