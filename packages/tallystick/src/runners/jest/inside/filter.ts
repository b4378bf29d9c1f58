import { filterResult } from '../../../adapters/jest/internals.ts'
import { readJob } from '../job.ts'

/** Jest's `--filter`. Unlike a pattern, it narrows what the side's `args` select and adds nothing to that. */
export default function filter(paths: string[]): { filtered: unknown[] } {
  const { within, outside, files } = readJob().selection
  const kept = paths
    .filter((path) => path.startsWith(within) && !outside.some((dir) => path.startsWith(dir)))
    .filter((path) => files?.includes(path) ?? true)
  return filterResult(kept)
}
