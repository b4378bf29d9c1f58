import { EventEmitter } from 'node:events'
import type { PoolWorker, WorkerRequest } from 'vitest/node'
import * as internals from '../../adapters/vitest/internals.ts'

type Emit = (event: 'message' | 'error', value: unknown) => void

/** Vitest's own limit, which it cannot apply here: the stand-in has told it that the worker is up. */
const START_LIMIT_MS = 60_000
const STOP_GRACE_MS = 2000

/** One of Vitest's forks, kept alive across runs, although Vitest expects a new one for each. */
export class ReusedWorker {
  /** Receives the fork's messages. Between runs there is none, and messages are queued. */
  #emit: Emit | undefined
  #waiting: Parameters<Emit>[] = []
  #onControl: ((error?: unknown) => void) | undefined
  readonly #fork: PoolWorker
  isAlive = true
  /** Its memory after the first run, which loaded all that it needs. */
  settledBytes: number | undefined
  runs = 0

  constructor(fork: PoolWorker) {
    this.#fork = fork
  }

  attach(emit: Emit): void {
    this.#emit = emit
    for (const args of this.#waiting.splice(0)) emit(...args)
  }

  detach(emit: Emit): void {
    if (this.#emit === emit) this.#emit = undefined
  }

  async start(request: WorkerRequest): Promise<void> {
    await this.#fork.start()
    this.#fork.on('message', (data: unknown) => this.#receive(data))
    this.#fork.on('error', (error: unknown) => this.#forward('error', error))
    this.#fork.on('exit', () => {
      const error = new Error('The worker exited.')
      this.isAlive = false
      this.#onControl?.(error)
      this.#forward('error', error)
    })
    const late = new Error(`The worker did not start in ${START_LIMIT_MS / 1000} s.`)
    const error = await this.#control(request, START_LIMIT_MS, late)
    if (!error) return
    await this.kill()
    throw error
  }

  send(message: WorkerRequest): void {
    if (this.isAlive) this.#fork.send(message)
  }

  /** Gives its worker-scoped fixtures a moment to clean up. */
  async stop(): Promise<void> {
    if (!this.isAlive) return
    await this.#control(internals.STOP_REQUEST, STOP_GRACE_MS)
    await this.kill()
  }

  async kill(): Promise<void> {
    if (!this.isAlive) return
    this.isAlive = false
    await this.#fork.stop()
  }

  /** Early releases of Vitest 4.0 serialize each message, and throw on one that a test sent. */
  #receive(data: unknown): void {
    let message: unknown
    try {
      message = this.#fork.deserialize(data)
    } catch (error) {
      this.#forward('error', error)
      return
    }
    const response = internals.asLifecycleResponse(message)
    if (response) this.#onControl?.(response.error)
    else this.#forward('message', message)
  }

  /** Resolves with the fork's error, if it answers with one, and with `late` if it does not answer in time. */
  #control(request: WorkerRequest, limit: number, late?: Error): Promise<unknown> {
    return new Promise((resolve) => {
      setTimeout(resolve, limit, late).unref()
      this.#onControl = resolve
      this.send(request)
    })
  }

  #forward(...args: Parameters<Emit>): void {
    if (this.#emit) this.#emit(...args)
    else this.#waiting.push(args)
  }
}

/** Finds or starts the worker for a run, has it attached, and sends it the run. */
export type Dispatch = (
  start: internals.StartRequest,
  run: internals.RunRequest,
  attach: (worker: ReusedWorker) => void,
) => Promise<void>

/** Looks like a new worker to Vitest. It answers `start` and `stop` itself, and passes all else to a kept one. */
export function standIn(
  dispatch: Dispatch,
  onCrash: (run: internals.RunRequest, error: unknown) => void,
): PoolWorker {
  const events = new EventEmitter()
  const emit: Emit = (event, value) => (event === 'error' ? crash(value) : void events.emit(event, value))
  const answer = (type: Parameters<typeof internals.workerResponse>[0]): void =>
    queueMicrotask(() => emit('message', internals.workerResponse(type)))
  let start: internals.StartRequest
  let run: internals.RunRequest
  let worker: ReusedWorker | undefined

  /** To Vitest the run just ends. Told of an error, its first releases of 4.0 would never free the run's place in the pool. */
  function crash(error: unknown): void {
    worker?.detach(emit)
    onCrash(run, error)
    answer('testfileFinished')
  }

  function attach(kept: ReusedWorker): void {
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
      if (!internals.isPoolRequest(message)) worker?.send(message)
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
