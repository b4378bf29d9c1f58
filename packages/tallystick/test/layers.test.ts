import { globSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { parseAst } from 'vitest/node'

const SRC = join(import.meta.dirname, '../src')
const architecture = readFileSync(join(import.meta.dirname, '../../../docs/architecture.md'), 'utf8')

/** The diagram on the architecture page is the one statement of the layers: its rows, from the top. */
const ROWS = /## Layers.*?```text\n(.*?)\n```/s
  .exec(architecture)[1]
  .split('\n')
  .map((row) => row.match(/[\w-]+(?=\/)/g))

const BROWSER_SAFE = ['contract', 'resources', 'traffic', 'formats']
const WITHOUT_PACKAGES = [...BROWSER_SAFE, 'evidence']
const BUNDLED_INTO_CONTRACT = ['@0no-co/graphql.web', 'eventsource-parser']
const NODE_GLOBALS = ['process', 'Buffer', 'require']

const MAY_KNOW_A_RUNNER = ['runners', 'adapters']
const RUNNER_PACKAGE = /^(vitest($|\/)|@(jest|playwright)\/)/
const RUNNER_CODE =
  /\/(vitest|jest|playwright|command)\/|^(runners|adapters)\/(vitest|jest|playwright|command)\./

/** The entry points that have no dependencies, and where their code and their types may come from. */
const STANDALONE = {
  'index.ts': { code: ['contract'], types: ['contract', 'workspace'] },
  'resources.ts': { code: ['resources'], types: ['resources'] },
}

const files = globSync('**/*.ts', { cwd: SRC }).map((file) => file.replaceAll('\\', '/'))

test('the diagram names each folder of src once', () => {
  const folders = new Set(files.flatMap((file) => folderOf(file) ?? []))

  expect(ROWS.flat().sort()).toEqual([...folders].sort())
})

test('every file keeps to the layers', () => {
  expect(files.flatMap((file) => violations(file, readFileSync(join(SRC, file), 'utf8')))).toEqual([])
})

test.for([
  ['contract/a.ts', "import { a } from '../mock/a.ts'", 'not in a lower row'],
  ['check/a/b.ts', "import type { A } from '../../drift/a.ts'", 'not in a lower row'],
  ['git/a.ts', "export * from '../cli/a.ts'", 'not in a lower row'],
  ['git/a.ts', "const load = () => import('../cli/a.ts')", 'not in a lower row'],
  ['git/a.ts', "type A = import('../cli/a.ts').A", 'not in a lower row'],
  ['report/a.ts', "import { vary } from '../index.ts'", 'entry point'],
  ['drift/a.ts', "import 'vitest/node'", 'test runner'],
  ['mock/a.ts', "require('@jest/globals')", 'test runner'],
  ['drift/a.ts', "import '../runners/jest/a.ts'", 'test runner'],
  ['drift/a.ts', "import '../runners/jest.ts'", 'test runner'],
  ['formats/a.ts', "import 'node:fs'", 'browser'],
  ['formats/a.ts', "import 'eventsource-parser'", 'browser'],
  ['evidence/a.ts', "import 'yaml'", 'browser'],
  ['contract/a.ts', "Buffer.from('a')", 'browser'],
  ['resources/a.ts', 'const { env } = process', 'browser'],
  ['index.ts', "export { a } from './workspace/a.ts'", 'no dependencies'],
  ['resources.ts', "import 'yaml'", 'no dependencies'],
])('%s may not have: %s', ([file, source, reason]) => {
  expect(violations(file, source)).toEqual([expect.stringContaining(reason)])
})

function violations(file, source) {
  const found = []
  const isBrowserSafe = BROWSER_SAFE.includes(folderOf(file))
  for (const [role, node] of nodesOf(parseAst(source, { lang: 'ts' }))) {
    const specifier = (node.callee?.name === 'require' ? node.arguments[0] : node.source)?.value
    const isType = [node.importKind, node.exportKind].includes('type')
    const reason = specifier && whyForbidden(file, specifier, isType)
    if (reason) found.push(`${file} imports ${specifier}: ${reason}`)
    if (isBrowserSafe && NODE_GLOBALS.includes(node.name) && role !== 'property' && role !== 'key') {
      found.push(`${file} uses ${node.name}: this folder runs in a browser too`)
    }
  }
  return found
}

function whyForbidden(file, specifier, isType) {
  const from = folderOf(file)
  const path = specifier.startsWith('.') ? posix.join(file, '..', specifier) : undefined
  const to = path && folderOf(path)

  if (from === undefined) {
    const allowed = STANDALONE[file]?.[isType ? 'types' : 'code']
    return allowed && !allowed.includes(to) && 'this entry point has no dependencies'
  }
  if (!MAY_KNOW_A_RUNNER.includes(from) && (path ? RUNNER_CODE.test(path) : RUNNER_PACKAGE.test(specifier))) {
    return 'only runners/ and adapters/ know a test runner'
  }
  if (path === undefined) {
    const isBundled = from === 'contract' && BUNDLED_INTO_CONTRACT.includes(specifier)
    return WITHOUT_PACKAGES.includes(from) && !isBundled && 'this folder runs in a browser too'
  }
  if (to === undefined) return from !== 'cli' && 'only cli/ may import an entry point'
  if (to === from || to === '..') return false
  return rowOf(to) <= rowOf(from) && `${to}/ is not in a lower row of the diagram in docs/architecture.md`
}

/** The top-level folder of a path in `src`. An entry point has none. */
function folderOf(path) {
  return path.includes('/') ? path.split('/')[0] : undefined
}

function rowOf(folder) {
  return ROWS.findIndex((row) => row.includes(folder))
}

/** Each node of a syntax tree, with the name of the field that holds it. */
function* nodesOf(parent) {
  for (const [role, child] of Object.entries(parent)) {
    if (typeof child !== 'object' || child === null) continue
    yield [role, child]
    yield* nodesOf(child)
  }
}
