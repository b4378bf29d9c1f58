import { packageFolderOf } from './place-fixtures.ts'
import type { Dialect, Suite } from './read-suite.ts'

const VITEST: Dialect = { isTyped: true, syntax: 'import', isModule: true, tsExtension: '.js' }

/** The dialect that every side can load from `source`. Where there is none, the fixtures are JSON. */
export function sharedDialect(suites: readonly Suite[], source: string): Dialect | undefined {
  const isOutside = packageFolderOf(source) !== undefined
  const strict = suites.filter(({ framework }) => framework !== 'vitest')
  const wanted = strict[0]?.dialect ?? VITEST
  const key = ({ isTyped, syntax, isModule, tsExtension }: Dialect): string =>
    [syntax, isModule, isTyped && tsExtension].join()
  const loads = ({ framework, dialect, reachesOut }: Suite): boolean => {
    if (framework !== 'vitest') return key(dialect) === key(wanted) && (reachesOut || !isOutside)
    // Vitest would run more than this, but a side's compiler would find no types, or refuse the path.
    return wanted.isTyped ? wanted.tsExtension !== '.ts' : wanted.syntax === 'import' && !dialect.isTyped
  }
  return suites.every(loads) ? wanted : undefined
}
