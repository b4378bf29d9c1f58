const FIRST_PARENT = process.ppid

/**
 * Resolves at SIGINT or SIGTERM, or when the `npm start` that runs this process is gone: npm cannot pass a
 * `kill -9` on, and the orphan would keep the port and the data folder.
 *
 * @example
 * await untilStopped()
 */
export function untilStopped(): Promise<unknown> {
  return new Promise((stop) => {
    // Not `once`: Ctrl-C arrives twice under a package manager, and the second must not cut the shutdown short.
    process.on('SIGINT', stop).on('SIGTERM', stop)
    if (process.env.npm_lifecycle_event !== 'start') return
    setInterval(() => process.ppid !== FIRST_PARENT && stop(undefined), 200).unref()
  })
}
