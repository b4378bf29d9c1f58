import { posix } from 'node:path'
import { printScalar } from '../../formats/source/print-scalar.ts'
import type { Dialect, Suite } from '../../workspace/layout/read-suite.ts'

/** One line. `binding` is as in an import: `app`, `{ app }` or `* as fixtures`. */
export function importLine({ syntax }: Dialect, binding: string, specifier: string): string {
  const from = printScalar(specifier)
  if (syntax === 'import') return `import ${binding} from ${from}`
  return `const ${binding.replace('* as ', '')} = require(${from})`
}

/** The specifier by which one file imports another. */
export function specifierOf({ tsExtension }: Dialect, from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`)
  // Vite takes `.js` for `.ts` only in a file that is TypeScript itself.
  const isRewritten = /tsx?$/.test(from) && tsExtension !== '.ts'
  const specifier = isRewritten ? path.replace(/\.tsx?$/, tsExtension).replace(/\.mts$/, '.mjs') : path
  return specifier.startsWith('../') ? specifier : `./${specifier}`
}

/** Brings in the fixtures as `fixtures`, or the one that is named. */
export function importFixtures(
  { dialect, framework }: Suite,
  from: string,
  to: string,
  name?: string,
): string {
  const specifier = specifierOf(dialect, from, to)
  if (!to.endsWith('.json') || dialect.syntax === 'require') {
    return importLine(dialect, name ? `{ ${name} }` : '* as fixtures', specifier)
  }
  // Where a compiler stands between, the attribute may be more than it can parse.
  const attribute = dialect.isModule && framework !== 'vitest' ? " with { type: 'json' }" : ''
  return importLine(dialect, 'fixtures', specifier) + attribute
}
