import { readJob } from '../job.ts'

/** Jest's `--filter`. Unlike a pattern, it narrows what the side's `args` select and adds nothing to that. */
export default function filter(paths: string[]): { filtered: unknown[] } {
  const { within, outside, files } = readJob().selection
  const kept = paths
    .filter((path) => path.startsWith(within) && !outside.some((dir) => path.startsWith(dir)))
    .filter((path) => files?.includes(path) ?? true)
  // Jest 29 looks for `{ test }`, and 30 for the path itself.
  return { filtered: kept.flatMap((path) => [path, { test: path }]) }
}
