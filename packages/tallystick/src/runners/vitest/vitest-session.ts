import { TallystickError } from '../../contract/errors.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Plan } from '../probe/plan.ts'
import type { Session, WarmWorkers } from '../session.ts'
import { HUNG, type Outcome, type Suite } from '../session.ts'
import { findVitest } from './find-vitest.ts'
import { type Host, startHost } from './host/start-host.ts'

/** Runs one side's tests. Its host is started when needed, and again after a hang or a `stop`. */
export class VitestSession implements Session {
  readonly #side: Side
  readonly #vitestDir: string
  readonly #signal: AbortSignal
  #host: Host | undefined
  #suite: Promise<Suite> | undefined
  #stopped: Promise<unknown> = Promise.resolve()

  constructor(side: Side, signal: AbortSignal) {
    const vitestDir = findVitest(side.dir)
    if (!vitestDir) {
      throw new TallystickError(
        `Vitest is not installed in ${side.folder}. Add it to that package, and install.`,
      )
    }
    this.#side = side
    this.#vitestDir = vitestDir
    this.#signal = signal
    signal.addEventListener('abort', () => void this.stop())
  }

  async #open(): Promise<{ host: Host; suite: Suite }> {
    this.#signal.throwIfAborted()
    const host = this.#host ?? startHost(this.#side)
    this.#host = host
    this.#suite ??= host.call('open', this.#vitestDir)
    return { host, suite: await this.#suite }
  }

  async suite(): Promise<Suite> {
    return (await this.#open()).suite
  }

  /** A worker in a busy loop cannot be reached through Vitest, so at the limit the whole host goes. */
  async runAfresh(plan: Plan, files?: string[], limit?: number): Promise<Outcome> {
    const { host } = await this.#open()
    let watchdog: NodeJS.Timeout | undefined
    const hung = new Promise<Outcome>((resolve) => {
      if (limit !== undefined) watchdog = setTimeout(resolve, limit, HUNG)
    })
    const outcome = await Promise.race([host.call('runAfresh', plan, files), hung]).finally(() =>
      clearTimeout(watchdog),
    )
    if (outcome === HUNG) await this.stop()
    return outcome
  }

  async loadedFiles(): Promise<string[]> {
    return (await this.#open()).host.call('loadedFiles')
  }

  readonly warm: WarmWorkers = {
    run: async (job) => (await this.#open()).host.call('runWarm', job),
    discard: async (lane) => this.#host?.call('discard', lane),
  }

  async stop(): Promise<void> {
    this.#stopped = Promise.all([this.#stopped, this.#host?.stop()])
    this.#host = undefined
    this.#suite = undefined
    await this.#stopped
  }
}
