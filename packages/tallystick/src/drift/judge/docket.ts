import type { Failure } from '../../runners/session.ts'
import type { Workload } from './time-left.ts'
import type { Trial } from './trial.ts'

/** `echoed`: only the change on the wire was noticed. `unread`: no test so much as looked at what changed. */
export type Verdict = 'caught' | 'echoed' | 'missed' | 'unread'

/** One side's verdicts so far, and what is known of the tests that gave them. */
export class Docket {
  readonly verdicts = new Map<Trial, Verdict>()
  readonly notes = new Set<string>()
  /** Tests that were seen to fail with no mutant in a new worker. Their failures never count. */
  readonly distrusted = new Set<string>()
  /** Tests whose failure did not repeat, or that failed unmutated in a kept worker. They need more proof. */
  readonly suspects = new Set<string>()
  readonly #killers = new Map<Trial, string>()
  readonly #deferred = new Set<Trial>()
  readonly #ends = { warm: [] as number[], isolated: [] as number[] }
  #isIsolated = false
  readonly trials: readonly Trial[]
  readonly #onChange: () => void

  constructor(trials: readonly Trial[], onChange: () => void) {
    this.trials = trials
    this.#onChange = onChange
  }

  get open(): Trial[] {
    return this.trials.filter((trial) => !this.verdicts.has(trial))
  }

  get backlogs(): Pick<Workload, 'warm' | 'isolated'> {
    const { open } = this
    const warm = this.#isIsolated ? 0 : open.filter((trial) => !this.#deferred.has(trial)).length
    return {
      warm: { trials: warm, ends: this.#ends.warm },
      isolated: { trials: open.length - warm, ends: this.#ends.isolated },
    }
  }

  /** Leaves a trial to be decided in isolation. */
  defer(trial: Trial): void {
    this.#deferred.add(trial)
    this.#ended()
  }

  /** Leaves them all to it, also those that are reopened later. */
  deferAll(): void {
    this.#isIsolated = true
  }

  decide(trial: Trial, verdict: Verdict, killer?: Failure): void {
    this.verdicts.set(trial, verdict)
    if (killer) this.#killers.set(trial, killer.id)
    this.#ended()
  }

  killerOf(trial: Trial): string | undefined {
    return this.#killers.get(trial)
  }

  reopen(trial: Trial): void {
    this.#killers.delete(trial)
    this.verdicts.delete(trial)
  }

  hasCaught({ id }: Failure): boolean {
    return [...this.#killers.values()].includes(id)
  }

  suspect(failures: readonly Failure[]): void {
    for (const { id } of failures) this.#add(this.suspects, id)
  }

  distrust(failures: readonly Failure[]): void {
    for (const { id } of failures) this.#add(this.distrusted, id)
  }

  #ended(): void {
    this.#ends[this.#isIsolated ? 'isolated' : 'warm'].push(performance.now() / 1000)
    this.#onChange()
  }

  /** Reopens what the test has caught so far. */
  #add(tests: Set<string>, id: string): void {
    if (tests.has(id)) return
    tests.add(id)
    for (const [trial, killer] of this.#killers) {
      if (killer !== id) continue
      this.#killers.delete(trial)
      this.verdicts.delete(trial)
      this.#deferred.add(trial)
    }
  }
}
