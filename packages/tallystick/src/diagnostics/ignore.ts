import { covers, formatPath, parsePath } from '../contract/paths.ts'
import { keyOfRoute } from '../contract/routes/route.ts'
import { CATALOGUE, type IgnoreCode } from './catalogue.ts'
import type { Diagnostic } from './diagnostic.ts'

/** Ignores every finding that matches all of its fields. */
export interface IgnoreEntry {
  /** The fixture's export name. */
  fixture?: string
  error?: string
  // A plain, unannotated config widens its codes to `string`; the intersection keeps the suggestions.
  code?: IgnoreCode | (string & {})
  route?: string
  /** Covers this path and all below it. */
  path?: string
  reason: string
}

/** Marks a diagnostic as ignored if an entry matches it. */
export function applyIgnore<D extends Diagnostic>(diagnostic: D, entries: readonly IgnoreEntry[]): D {
  const entry = entries.find((each) => matchesIgnore(each, diagnostic))
  return entry ? { ...diagnostic, status: 'ignored', reason: entry.reason } : diagnostic
}

export function matchesIgnore(entry: IgnoreEntry, diagnostic: Omit<Diagnostic, 'message'>): boolean {
  const { code, fixture, route } = diagnostic
  const { error, paths } = spellings(diagnostic, entry)
  const { path: outer } = entry
  return (
    (entry.code === undefined ? !CATALOGUE[code].isSerious : entry.code === code) &&
    (entry.fixture === undefined || entry.fixture === fixture) &&
    (entry.error === undefined || entry.error === error) &&
    (entry.route === undefined || keyOfRoute(entry.route) === keyOfRoute(route)) &&
    (outer === undefined || paths.some((path) => covers(outer, path)))
  )
}

/** A path into an error may be written with `errors.<name>` before it, or beside the error's name. */
function spellings(
  { error, path }: Pick<Diagnostic, 'error' | 'path'>,
  entry: IgnoreEntry,
): { error: string | undefined; paths: string[] } {
  if (path === undefined) return { error, paths: [] }
  if (error !== undefined) return { error, paths: [path, `errors.${error}.${path}`] }
  const [root, name, ...below] = parsePath(path) ?? []
  if (root !== 'errors') return { error, paths: [path] }
  // Only an entry that names the error may leave out the prefix: `res.id` alone is the fixture's own.
  return { error: String(name), paths: entry.error === undefined ? [path] : [path, formatPath(below)] }
}
