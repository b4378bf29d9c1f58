import { existsSync, lstatSync } from 'node:fs'
import { basename, join, posix } from 'node:path'
import { CONFIG_FILES } from '../workspace/open-workspace.ts'
import { chooseSides, type NamedSides, type Sides } from './choose-sides.ts'
import { type FoundApp, findApp } from './find-app.ts'
import { findMonorepo, type Monorepo } from './find-monorepo.ts'
import { followConfig } from './follow-config.ts'
import { holdsFixtures, placeFixtures } from './place-fixtures.ts'
import { placeTest } from './place-test.ts'
import { providerTest } from './provider-test.ts'
import { readCode } from './read-code.ts'
import { configSource, consumerTest, FIXTURES_INDEX, fixturesManifest, HEALTH_FIXTURE } from './templates.ts'

interface PlannedFile {
  /** From the root. */
  path: string
  role: 'package' | 'fixture' | 'config' | 'provider' | 'consumer'
  text: string
  exists: boolean
}

export interface Plan extends Sides {
  monorepo: Monorepo
  /** Absent where the config keeps the fixtures in no package's `src`. */
  fixturesPackage: { name: string; folder: string } | undefined
  found: FoundApp
  files: PlannedFile[]
}

/** Decides every file, and writes none. */
export async function planInit(cwd: string, named: NamedSides): Promise<Plan> {
  const monorepo = findMonorepo(cwd)
  const { root } = monorepo
  const configFile = CONFIG_FILES.find((name) => existsSync(join(root, name)))
  const { source, sides } = configFile
    ? await followConfig(monorepo, configFile, named, cwd)
    : { source: `${placeFixtures(monorepo)}/src`, sides: chooseSides(monorepo, named, cwd) }
  const fixturesPackage = packageAround(monorepo, source)
  const found = findApp(sides.provider)

  const files: PlannedFile[] = []
  const add = (role: PlannedFile['role'], path: string, text: string): void => {
    files.push({ role, path, text, exists: isTaken(join(root, path)) })
  }
  add('config', configFile ?? 'tallystick.config.ts', configSource(source, sides))

  const fixture = `${source}/health.fixture.ts`
  // A team that has fixtures of its own, and not this one, has outgrown it.
  if (isTaken(join(root, fixture)) || !holdsFixtures(join(root, source))) {
    const index = `${source}/index.ts`
    const isIndexed = !existsSync(join(root, index)) || readCode(join(root, index)).includes('health.fixture')
    const entry = isIndexed ? index : fixture
    if (fixturesPackage) {
      add('package', `${fixturesPackage.folder}/package.json`, fixturesManifest(fixturesPackage.name))
    }
    add('fixture', fixture, HEALTH_FIXTURE)
    add('fixture', index, FIXTURES_INDEX)
    const test = placeTest(sides.provider, 'contract')
    add('provider', test, providerTest(test, entry, sides.provider, found))
    for (const side of sides.consumers) {
      const test = placeTest(side, side.folder === sides.provider.folder ? 'client-contract' : 'contract')
      add('consumer', test, consumerTest(test, entry))
    }
  }
  return { monorepo, ...sides, fixturesPackage, found, files }
}

function packageAround({ members }: Monorepo, source: string): Plan['fixturesPackage'] {
  const folder = posix.dirname(source)
  if (basename(source) !== 'src' || folder === '.') return undefined
  const scope = members.map(({ name }) => /^@[^/]+(?=\/)/.exec(name ?? '')?.[0]).find(Boolean) ?? '@repo'
  const wanted = `${scope}/${basename(folder)}`
  const free = members.some(({ name }) => name === wanted) ? `${scope}/tallystick-fixtures` : wanted
  return { folder, name: members.find((member) => member.folder === folder)?.name ?? free }
}

/** A link that leads nowhere is taken too. */
function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return false
  }
}
