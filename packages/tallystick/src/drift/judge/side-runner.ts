import { TallystickError } from '../../contract/errors.ts'
import type { Side } from '../../workspace/find-sides.ts'
import { findVitest } from '../../workspace/find-vitest.ts'
import { assertRunnable } from '../../workspace/run-suite.ts'
import { HUNG, type Outcome, type Suite, type WarmJob } from '../host/protocol.ts'
import { type Host, startHost } from '../host/start-host.ts'
import type { Plan } from '../probe/plan.ts'

/** Runs one side's tests. Its host is started when needed, and again after a hang or a `stop`. */
export class SideRunner {
  readonly side: Side
  readonly #vitestDir: string
  readonly #signal: AbortSignal
  #host: Host | undefined
  #suite: Promise<Suite> | undefined
  #stopped: Promise<unknown> = Promise.resolve()

  constructor(side: Side, signal: AbortSignal) {
    assertRunnable(side)
    const vitestDir = findVitest(side.dir)
    if (!vitestDir) {
      throw new TallystickError(
        `Vitest is not installed in ${side.folder}. Add it to that package, and install.`,
      )
    }
    this.side = side
    this.#vitestDir = vitestDir
    this.#signal = signal
    signal.addEventListener('abort', () => void this.stop())
  }

  async open(): Promise<{ host: Host; suite: Suite }> {
    this.#signal.throwIfAborted()
    const host = this.#host ?? startHost(this.side)
    this.#host = host
    this.#suite ??= host.call('open', this.#vitestDir)
    return { host, suite: await this.#suite }
  }

  /** A worker in a busy loop cannot be reached through Vitest, so at the limit the whole host goes. */
  async runAfresh(plan: Plan, files?: string[], limit?: number): Promise<Outcome> {
    const { host } = await this.open()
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

  async runWarm(job: WarmJob): Promise<Outcome> {
    return (await this.open()).host.call('runWarm', job)
  }

  async discard(lane: number): Promise<void> {
    await this.#host?.call('discard', lane)
  }

  async stop(): Promise<void> {
    this.#stopped = Promise.all([this.#stopped, this.#host?.stop()])
    this.#host = undefined
    this.#suite = undefined
    await this.#stopped
  }
}
