import type { Session } from '../../runners/session.ts'

/**
 * A worker that one side has kept may still hold a port or a lock. So all are stopped before any side runs afresh,
 * unless that run keeps its own: if it fails, it is made again.
 */
export function withRightOfWay(session: Session, all: readonly Session[]): Session {
  return {
    ...(session.warm && { warm: session.warm }),
    suite: () => session.suite(),
    resume: (suite) => session.resume?.(suite),
    async runAfresh(plan, files, limit) {
      if (!plan.keepsWorkers) await Promise.all(all.map(({ warm }) => warm?.discard()))
      return session.runAfresh(plan, files, limit)
    },
    loadedFiles: () => session.loadedFiles(),
    stop: () => session.stop(),
  }
}
