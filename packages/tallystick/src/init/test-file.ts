import { posix } from 'node:path'
import { printScalar } from '../formats/source/print-scalar.ts'
import type { Dialect, Suite } from '../workspace/layout/read-suite.ts'

/** The code that comes before a test, and what it imports. */
export interface SetUp {
  imports: string[]
  setUp: string
}

const IMPORT_ORDER = [/^node:/, /^[^.]/, /^\.\./, /^\./]

/** Puts a test together. `environment` is the one that it needs in place of Jest's stock jsdom. */
export function testFile(
  suite: Suite,
  environment: string,
  body: string,
  imports: readonly string[],
): string {
  const specifier = (line: string): string => /['"]([^'"]*)/.exec(line)?.[1] ?? ''
  const rank = (line: string): number => IMPORT_ORDER.findIndex((kind) => kind.test(specifier(line)))
  const head = [
    ...(isJestInJsdom(suite) ? [`/** @jest-environment ${environment} */`] : []),
    ...imports.toSorted((a, b) => rank(a) - rank(b) || specifier(a).localeCompare(specifier(b), 'en')),
  ]
  // Mocha runs a hook that is outside any `describe` around the tests of every file.
  const tests = suite.framework === 'mocha' ? `describe('the contract', () => {\n${indent(body)}\n})` : body
  return `${head.join('\n')}\n\n${tests}\n`
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

/** Stock jsdom has no `fetch`, `Request` or `Response` under Jest. */
export function isJestInJsdom({ framework, config }: Suite): boolean {
  return framework === 'jest' && /testEnvironment["']?:\s*["'](jest-environment-)?jsdom/.test(config.text)
}

/** What a side's runner calls things. */
interface Vocabulary {
  module: string
  test: string
  beforeAll: string
  afterAll: string
  hasExpect: boolean
}

const JEST_LIKE = { test: 'test', beforeAll: 'beforeAll', afterAll: 'afterAll', hasExpect: true }
const MOCHA_LIKE = { beforeAll: 'before', afterAll: 'after', hasExpect: false }
const VOCABULARIES = {
  vitest: { ...JEST_LIKE, module: 'vitest' },
  jest: { ...JEST_LIKE, module: '@jest/globals' },
  mocha: { ...MOCHA_LIKE, module: 'mocha', test: 'it' },
  'node:test': { ...MOCHA_LIKE, module: 'node:test', test: 'test' },
}

/** Node's own runner is there whatever else a package has. */
export function vocabularyOf({ framework = 'node:test' }: Suite): Vocabulary {
  return VOCABULARIES[framework]
}

/** The import of those of the runner's functions that the body calls, unless they are globals. */
export function importRunner(suite: Suite, body: string): string[] {
  if (suite.hasGlobals) return []
  const used = new Set(body.match(/(?<![.\w])(test|it|expect|(before|after)(All|Each)?)(?=\()/g))
  return [importLine(suite.dialect, `{ ${[...used].sort().join(', ')} }`, vocabularyOf(suite).module)]
}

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
  // Where a compiler reads the file first, the attribute may be more than it can parse.
  const attribute = dialect.isModule && framework !== 'vitest' ? " with { type: 'json' }" : ''
  return importLine(dialect, 'fixtures', specifier) + attribute
}
