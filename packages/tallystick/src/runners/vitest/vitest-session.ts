import { TallystickError } from '../../contract/errors.ts'
import { type Service, startService } from '../../process/service.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Plan } from '../probe/plan.ts'
import { sideEnvironment } from '../process/side-environment.ts'
import type { Session, WarmWorkers } from '../session.ts'
import { HUNG, type Outcome, type Suite } from '../session.ts'
import { whyUnfit } from './find-vitest.ts'
import type { VitestHost } from './host/vitest-host.ts'
import { type Launch, launchesOf } from './launches.ts'

type Host = Service<VitestHost>

/** Runs one side's tests. Its host is started when needed, and again after a hang or a `stop`. */
export class VitestSession implements Session {
  readonly #side: Side
  readonly #own: Launch
  #launch: Launch
  readonly #signal: AbortSignal
  #host: Host | undefined
  #suite: Promise<Suite> | undefined
  #stopped: Promise<unknown> = Promise.resolve()

  constructor(side: Side, root: string, signal: AbortSignal) {
    const unfit = whyUnfit(side)
    if (unfit) throw new TallystickError(unfit)
    const { own, shared = own } = launchesOf(side, root)
    this.#side = side
    this.#own = own
    this.#launch = shared
    this.#signal = signal
    signal.addEventListener('abort', () => void this.stop())
  }

  async #open(): Promise<{ host: Host; suite: Suite }> {
    this.#signal.throwIfAborted()
    const host =
      this.#host ??
      startService<VitestHost>(new URL('./drift-host.js', import.meta.url), {
        cwd: this.#launch.cwd,
        env: { NODE_ENV: 'test', ...sideEnvironment(), TEST: 'true', VITEST: 'true' },
      })
    this.#host = host
    this.#suite ??= host.call.open(this.#launch, host.scratch).catch((error) => {
      throw new TallystickError(`Vitest cannot run the tests of ${this.#side.name}. ${error.message}`)
    })
    return { host, suite: await this.#suite }
  }

  async suite(): Promise<Suite> {
    const { suite } = await this.#open()
    if (suite.files.length + suite.browserFiles > 0 || this.#launch === this.#own) return suite
    await this.stop()
    this.#launch = this.#own
    return this.suite()
  }

  /** A worker in a busy loop cannot be reached through Vitest, so at the limit the whole host goes. */
  async runAfresh(plan: Plan, files?: string[], limit?: number): Promise<Outcome> {
    const { host } = await this.#open()
    let watchdog: NodeJS.Timeout | undefined
    const hung = new Promise<Outcome>((resolve) => {
      if (limit !== undefined) watchdog = setTimeout(resolve, limit, HUNG)
    })
    const outcome = await Promise.race([host.call.runAfresh(plan, files), hung]).finally(() =>
      clearTimeout(watchdog),
    )
    if (outcome === HUNG) await this.stop()
    return outcome
  }

  async loadedFiles(): Promise<string[]> {
    return (await this.#open()).host.call.loadedFiles()
  }

  readonly warm: WarmWorkers = {
    run: async (job) => (await this.#open()).host.call.runWarm(job),
    discard: async (lane) => this.#host?.call.discard(lane),
  }

  async stop(): Promise<void> {
    this.#stopped = Promise.all([this.#stopped, this.#host?.stop()])
    this.#host = undefined
    this.#suite = undefined
    await this.#stopped
  }
}
