import { printScalar } from '../../formats/source/print-scalar.ts'
import type { Dialect } from '../../workspace/layout/read-suite.ts'
import type { HealthRoute } from '../inspect/find-health-route.ts'
import { specifierOf } from './imports.ts'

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
