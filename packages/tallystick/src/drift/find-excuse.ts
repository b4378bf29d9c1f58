import { formatPath, parsePath } from '../contract/paths/path.ts'
import type { IgnoreEntry } from '../workspace/config/config.ts'
import { excuses } from '../workspace/config/excuses.ts'
import type { Mutant } from './mutant.ts'

/** The first `ignore` entry that covers a mutant. Those with a `code` are for `check`, and cover none. */
export function findExcuse(
  ignore: readonly IgnoreEntry[],
  { fixture, path }: Pick<Mutant, 'fixture' | 'path'>,
  route: string | undefined,
): IgnoreEntry | undefined {
  const [root, name, ...below] = parsePath(path) ?? []
  const error = root === 'errors' ? String(name) : undefined
  return ignore.find((entry) => {
    // Only an entry that names the error may leave out its prefix: `res.id` alone is the fixture's own.
    const spellings = entry.error === undefined ? [path] : [path, formatPath(below)]
    return spellings.some((spelling) => excuses(entry, { fixture, route, error, path: spelling }))
  })
}
