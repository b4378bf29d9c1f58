import { availableParallelism } from 'node:os'

/** Lanes beyond the number of cores. A test that catches a mutant often does so by timing out, which uses no CPU. */
const EXTRA_LANES = { shared: 1, alone: 3 }

/**
 * Hands out a side's reused workers. A file never runs beside itself, so each file has a queue, and of the files that are
 * free the one with the longest goes first. The lowest free lane is used, so that no worker starts while another is idle.
 */
export class Lanes {
  readonly #allowed: number
  readonly #isAlone: () => boolean
  /** The file that runs in each lane. */
  readonly #running: (string | undefined)[] = []
  readonly #queues = new Map<string, ((lane: number) => void)[]>()

  /**
   * `allowed` is the most that the side's config and its number of files allow. `isAlone` says whether the other
   * sides are done, and have left the cores and the memory to this one.
   */
  constructor(allowed: number, isAlone: () => boolean = () => false) {
    this.#allowed = allowed
    this.#isAlone = isAlone
  }

  /** Does work on one file, when it and a lane are free. */
  async use<T>(file: string, work: (lane: number) => Promise<T>): Promise<T> {
    const lane = await new Promise<number>((start) => {
      this.#queues.set(file, [...(this.#queues.get(file) ?? []), start])
      setImmediate(() => this.#startNext())
    })
    const result = await work(lane)
    this.#running[lane] = undefined
    // Not at once, so that the caller's next request is in its queue.
    setImmediate(() => this.#startNext())
    return result
  }

  #startNext(): void {
    const extra = EXTRA_LANES[this.#isAlone() ? 'alone' : 'shared']
    for (let lane = 0; lane < Math.min(this.#allowed, availableParallelism() + extra); lane++) {
      if (this.#running[lane] !== undefined) continue
      const ready = [...this.#queues].filter(
        ([file, { length }]) => length > 0 && !this.#running.includes(file),
      )
      const [file, queue] = ready.sort(([, a], [, b]) => b.length - a.length)[0] ?? []
      this.#running[lane] = file
      queue?.shift()?.(lane)
    }
  }
}
