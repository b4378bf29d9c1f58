import { printScalar } from '../../formats/source/print-scalar.ts'
import type { HealthRoute } from '../inspect/find-health-route.ts'
import type { Dialect, Suite } from '../inspect/read-suite.ts'
import { specifierOf } from './imports.ts'

const VITEST: Dialect = { isTyped: true, syntax: 'import', isModule: true, tsExtension: '.js' }

/** The dialect that every side can load. Where there is none, the fixtures are JSON. */
export function sharedDialect(suites: readonly Suite[], isOutside: boolean): Dialect | undefined {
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

export function healthFixture(dialect: Dialect | undefined, { path, text }: HealthRoute): string {
  const route = `GET ${path}`
  if (!dialect) return toJson({ healthFixture: { route, res: text ?? { status: 'ok' } } })
  return `${dialect.syntax === 'import' ? 'export const ' : 'exports.'}healthFixture = {
  route: ${printScalar(route)},
  res: ${text === undefined ? "{ status: 'ok' }" : printScalar(text)},
}
`
}

export function fixturesIndex(dialect: Dialect, index: string, fixture: string): string {
  const from = printScalar(specifierOf(dialect, index, fixture))
  return dialect.syntax === 'import'
    ? `export * from ${from}\n`
    : `module.exports = { ...require(${from}) }\n`
}

export function fixturesManifest(name: string, dialect: Dialect | undefined, entry: string): string {
  const type = dialect?.isModule === false ? 'commonjs' : 'module'
  return toJson({ name, version: '0.0.0', private: true, type, exports: `./${entry}` })
}

function toJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`
}
