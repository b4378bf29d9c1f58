const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Lets a job clean up after Ctrl-C or a kill, then dies of that signal, as the shell expects. */
export async function interruptible<T>(job: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  const abort = (name: NodeJS.Signals): void => controller.abort(name)
  for (const name of SIGNALS) process.on(name, abort)
  try {
    return await job(controller.signal)
  } finally {
    for (const name of SIGNALS) process.off(name, abort)
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason)
  }
}
