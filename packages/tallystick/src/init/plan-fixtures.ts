import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { holdsFixtures, packageFolderOf } from '../workspace/layout/place-fixtures.ts'
import { readCode } from '../workspace/layout/read-code.ts'
import type { Suite } from '../workspace/layout/read-suite.ts'
import { sharedDialect } from '../workspace/layout/shared-dialect.ts'
import type { Repository } from '../workspace/sides/discover/find-repository.ts'
import type { HealthRoute } from './inspect/find-health-route.ts'
import { fixturesIndex, fixturesManifest, healthFixture } from './templates/fixture-files.ts'

export interface FixturesPlan {
  /** Absent where the fixtures are in no package's `src`. */
  package: { name: string; folder: string } | undefined
  /** What the tests import. */
  entry: string
  files: { role: 'package' | 'fixture'; path: string; text: string }[]
}

/** The first fixture, and what makes it importable. A team that has others, and not this one, has outgrown it. */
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
  const files: FixturesPlan['files'] = [
    { role: 'fixture', path: fixture, text: healthFixture(dialect, route) },
  ]

  let entry = fixture
  if (dialect && fixture.endsWith(`.${extension}`)) {
    const index = `${source}/index.${extension}`
    files.push({ role: 'fixture', path: index, text: fixturesIndex(dialect, index, fixture) })
    if (!exists(index) || readCode(join(repository.root, index)).includes('health.fixture')) entry = index
  }
  if (around) {
    const text = fixturesManifest(around.name, dialect, `src/${posix.basename(files.at(-1)?.path ?? entry)}`)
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
