import { EventEmitter } from 'node:events'
import type { PoolWorker, WorkerRequest } from 'vitest/node'
import type { Emit, KeptWorker } from './kept-worker.ts'

type StartRequest = Extract<WorkerRequest, { type: 'start' }>
export type RunRequest = Extract<WorkerRequest, { type: 'run' }>

/** Finds or starts the worker for a run, has it attached, and sends it the run. */
export type Dispatch = (
  start: StartRequest,
  run: RunRequest,
  attach: (worker: KeptWorker) => void,
) => Promise<void>

/** What Vitest takes for a new worker. It answers `start` and `stop` itself, and passes all else to a kept one. */
export function standIn(dispatch: Dispatch, onCrash: (run: RunRequest, error: unknown) => void): PoolWorker {
  const events = new EventEmitter()
  const emit: Emit = (event, value) => (event === 'error' ? crash(value) : void events.emit(event, value))
  const answer = (type: string): void =>
    queueMicrotask(() => emit('message', { __vitest_worker_response__: true, type }))
  let start: StartRequest
  let run: RunRequest
  let worker: KeptWorker | undefined

  /** To Vitest the run just ends. Told of an error, its first releases of 4.0 would never free the run's place in the pool. */
  function crash(error: unknown): void {
    worker?.detach(emit)
    onCrash(run, error)
    answer('testfileFinished')
  }

  function attach(kept: KeptWorker): void {
    worker = kept
    kept.attach(emit)
  }

  return {
    name: 'forks',
    cacheFs: true,
    on: (event, callback) => void events.on(event, callback),
    off: (event, callback) => void events.off(event, callback),
    deserialize: (data) => data,
    start: async () => {},
    stop: async () => worker?.detach(emit),
    send(message) {
      if (!message.__vitest_worker_request__) worker?.send(message)
      else if (message.type === 'start') {
        start = message
        answer('started')
      } else if (message.type === 'stop') {
        worker?.detach(emit)
        answer('stopped')
      } else if (message.type === 'run') {
        run = message
        dispatch(start, run, attach).catch(crash)
      }
    },
  }
}
