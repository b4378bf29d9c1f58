import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { printFile } from '../formats/source/generate-files.ts'
import { printScalar } from '../formats/source/print-scalar.ts'
import { holdsFixtures, packageFolderOf, sharedDialect } from '../workspace/layout/place-fixtures.ts'
import type { Dialect, Suite } from '../workspace/layout/read-suite.ts'
import { readCode } from '../workspace/layout/runner-config.ts'
import type { Repository } from '../workspace/sides/find-repository.ts'
import { isTestFile } from '../workspace/sides/packages.ts'
import { specifierOf } from './test-file.ts'

export interface FixturesPlan {
  /** Absent where the fixtures are in no package's `src`. */
  package: { name: string; folder: string } | undefined
  /** What the tests import. */
  entry: string
  files: { role: 'package' | 'fixture'; path: string; text: string }[]
}

/** The first fixture, and what makes it importable. A team that has others, and not this one, no longer needs it. */
export function planFixtures(
  repository: Repository,
  source: string,
  suites: readonly Suite[],
  route: HealthRoute,
): FixturesPlan | undefined {
  const exists = (path: string): boolean => existsSync(join(repository.root, path))
  const written = ['ts', 'js', 'json'].map((ending) => `${source}/health.fixture.${ending}`).find(exists)
  if (!written && holdsFixtures(join(repository.root, source))) return undefined

  const around = packageAround(repository, source)
  const dialect = sharedDialect(suites, source)
  const extension = !dialect ? 'json' : dialect.isTyped ? 'ts' : 'js'
  const fixture = written ?? `${source}/health.fixture.${extension}`
  const health = { route: `GET ${route.path}`, res: route.text ?? { status: 'ok' } }
  const code = printFile('healthFixture', health, '', { extension, syntax: dialect?.syntax ?? 'import' })
  const files: FixturesPlan['files'] = [{ role: 'fixture', path: fixture, text: code }]

  let entry = fixture
  if (dialect && fixture.endsWith(`.${extension}`)) {
    const index = `${source}/index.${extension}`
    files.push({ role: 'fixture', path: index, text: fixturesIndex(dialect, index, fixture) })
    if (!exists(index) || readCode(join(repository.root, index)).includes('health.fixture')) entry = index
  }
  if (around) {
    const type = dialect?.isModule === false ? 'commonjs' : 'module'
    const exports = `./src/${posix.basename(files.at(-1)?.path ?? entry)}`
    const manifest = { name: around.name, version: '0.0.0', private: true, type, exports }
    const text = `${JSON.stringify(manifest, undefined, 2)}\n`
    files.unshift({ role: 'package', path: `${around.folder}/package.json`, text })
  }
  return { package: around, entry, files }
}

function packageAround({ members }: Repository, source: string): FixturesPlan['package'] {
  const folder = packageFolderOf(source)
  if (folder === undefined) return undefined
  const scope = members.map(({ name }) => /^@[^/]+(?=\/)/.exec(name ?? '')?.[0]).find(Boolean) ?? '@repo'
  const wanted = `${scope}/${posix.basename(folder)}`
  const free = members.some(({ name }) => name === wanted) ? `${scope}/tallystick-fixtures` : wanted
  return { folder, name: members.find((member) => member.folder === folder)?.name ?? free }
}

/** What the first fixture says. With no `text`, the API does not have the route yet. */
export interface HealthRoute {
  path: string
  text?: string
}

const ASSERTED =
  /\.get\(['"](\/|(?:\/api)?\/(?:healthz?|ping))['"]\)\s*\.expect\(200\)\s*\.expect\(['"]([^'"\\\n]+)['"]\)/

/** A health route that the API's own tests already assert, so that the first test passes as it is written. */
export function findHealthRoute(apis: readonly Suite[]): HealthRoute {
  // Several APIs share the one fixture.
  for (const { side, sources } of apis.length === 1 ? apis : []) {
    for (const file of sources.filter(isTestFile)) {
      const [, path, text] = ASSERTED.exec(readCode(join(side.dir, file))) ?? []
      if (path && text) return { path, text }
    }
  }
  return { path: '/api/health' }
}

function fixturesIndex(dialect: Dialect, index: string, fixture: string): string {
  const from = printScalar(specifierOf(dialect, index, fixture))
  return dialect.syntax === 'import'
    ? `export * from ${from}\n`
    : `module.exports = { ...require(${from}) }\n`
}
