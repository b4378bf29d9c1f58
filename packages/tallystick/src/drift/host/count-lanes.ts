import { availableParallelism } from 'node:os'

interface WorkerConfig {
  maxWorkers: number
  fileParallelism?: boolean
  /** Which options the side stated itself. Vitest fills in the rest. */
  providedOptions?: { maxWorkers?: boolean }
}

/**
 * How many of a side's files may run at once: no more than it allows itself, and otherwise one more than
 * there are cores, since a test that catches a mutant often does so by waiting in vain.
 */
export function countLanes(configs: readonly WorkerConfig[], files: number): number {
  const stated = configs.filter(
    ({ providedOptions, fileParallelism }) =>
      fileParallelism === false || (providedOptions?.maxWorkers ?? true),
  )
  return stated.reduce(
    (lanes, { maxWorkers }) => Math.min(lanes, maxWorkers || lanes),
    Math.min(availableParallelism() + 1, files),
  )
}
