import type { KeptWorker } from './kept-worker.ts'
import type { Dispatch } from './stand-in.ts'

/** For a run that Vitest schedules itself: it gets the new worker that it asked for, in the lane of that worker's number. */
export function dispatchAfresh(replaceIn: (lane: number) => Promise<KeptWorker>): Dispatch {
  let worker: KeptWorker | undefined
  return async (start, run, attach) => {
    if (worker === undefined) {
      // Vitest 4.0 numbers the run, and later versions the start.
      worker = await replaceIn({ ...run, ...start }.poolId - 1)
      // This run counts, so that a first warm job that finds the worker stale is run again in a new one.
      worker.runs++
      attach(worker)
      await worker.start(start)
    }
    worker.send(run)
  }
}
