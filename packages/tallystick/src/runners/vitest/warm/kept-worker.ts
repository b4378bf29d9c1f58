import type { PoolWorker, WorkerRequest } from 'vitest/node'

type Emit = (event: string, ...args: unknown[]) => void

const STOP_GRACE_MS = 2000

/** One of Vitest's forks, which outlives the runs that Vitest believes it to start and stop for. */
export class KeptWorker {
  /** Who hears from the fork. Between runs nobody does, and its messages wait. */
  #emit: Emit | undefined
  #waiting: [event: string, ...args: unknown[]][] = []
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
    this.#fork.on(
      'message',
      (message: { __vitest_worker_response__?: true; type: string; error?: unknown }) => {
        const isControl = message?.__vitest_worker_response__ && ['started', 'stopped'].includes(message.type)
        if (isControl) this.#onControl?.(message.error)
        else this.#forward('message', message)
      },
    )
    this.#fork.on('error', (error: unknown) => this.#forward('error', error))
    this.#fork.on('exit', (...args: unknown[]) => {
      this.isAlive = false
      this.#onControl?.(new Error('The worker exited.'))
      this.#forward('exit', ...args)
    })
    const error = await this.#control(request)
    if (error) throw error
  }

  send(message: WorkerRequest): void {
    if (this.isAlive) this.#fork.send(message)
  }

  /** Gives its worker-scoped fixtures a moment to clean up. */
  async stop(): Promise<void> {
    if (!this.isAlive) return
    const grace = new Promise((resolve) => setTimeout(resolve, STOP_GRACE_MS).unref())
    await Promise.race([this.#control({ __vitest_worker_request__: true, type: 'stop' }), grace])
    await this.kill()
  }

  async kill(): Promise<void> {
    if (!this.isAlive) return
    this.isAlive = false
    await this.#fork.stop()
  }

  #control(request: WorkerRequest): Promise<unknown> {
    return new Promise((resolve) => {
      this.#onControl = resolve
      this.send(request)
    })
  }

  #forward(event: string, ...args: unknown[]): void {
    if (this.#emit) this.#emit(event, ...args)
    else this.#waiting.push([event, ...args])
  }
}
