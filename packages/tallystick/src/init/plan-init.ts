import { join, posix } from 'node:path'
import { isTaken } from '../files/paths.ts'
import { shellQuote } from '../files/shell-quote.ts'
import { configName, printConfig } from '../workspace/layout/config-file.ts'
import { placeFixtures } from '../workspace/layout/place-fixtures.ts'
import { placeTest } from '../workspace/layout/place-test.ts'
import { readSuite, type Suite } from '../workspace/layout/read-suite.ts'
import { discoverSides, type NamedSides } from '../workspace/sides/discover-sides.ts'
import type { Repository } from '../workspace/sides/find-repository.ts'
import { describeLeftOut } from '../workspace/sides/left-out.ts'
import type { Side } from '../workspace/sides/side.ts'
import { consumerTest } from './consumer-test.ts'
import { type FoundApp, findApp } from './find-app.ts'
import { type FixturesPlan, findHealthRoute, type HealthRoute, planFixtures } from './plan-fixtures.ts'
import { providerTest } from './provider-test.ts'

interface PlannedFile {
  /** From the root. */
  path: string
  role: 'package' | 'fixture' | 'config' | 'provider' | 'consumer'
  text: string
  exists: boolean
  /** Of a test: where it runs, and for an API's, what it calls. */
  suite?: Suite
  found?: FoundApp
}

export interface Plan {
  repository: Repository
  suites: Suite[]
  route: HealthRoute
  fixturesPackage: FixturesPlan['package']
  files: PlannedFile[]
  /** What gets no test, why, and what to do. */
  notes: string[]
}

/** Decides every file, and writes none. */
export async function planInit(cwd: string, named: NamedSides): Promise<Plan> {
  const discovery = await discoverSides(cwd, named)
  const { repository, configFile, sides } = discovery
  const { root } = repository
  const suites = sides.map((side) => readSuite(side, root))
  const route = findHealthRoute(suites.filter(({ side }) => side.provides))
  const tests = placeTests(
    // A config's own command would not run a file that is written for another runner.
    suites.filter(({ framework }) => framework || !configFile),
  )
  const source = placeFixtures(discovery, tests[0]?.path ?? '')
  const fixtures = planFixtures(repository, source, suites, route)
  const config = configName(discovery)
  const stated = suites.map((suite) => withOwnRunner(suite, tests))
  const files: Omit<PlannedFile, 'exists'>[] = [
    { role: 'config', path: config, text: printConfig(config, source, stated) },
    ...(fixtures ? [...fixtures.files, ...tests.map((test) => writeTest(test, fixtures.entry, route))] : []),
  ]
  const untested = fixtures
    ? suites
        .filter(({ framework }) => !framework)
        .map(({ side }) => explainNoTemplate(side, configFile !== undefined))
    : [
        `${source} has fixtures of your own, so no side gets a first test. \`check\` lists those that a side has yet to test.`,
      ]
  return {
    repository,
    suites,
    route,
    fixturesPackage: fixtures?.package,
    files: files.map((file) => ({ ...file, exists: isTaken(join(root, file.path)) })),
    notes: [...describeLeftOut(discovery, config), ...untested],
  }
}

interface PlacedTest {
  role: 'provider' | 'consumer'
  /** From the root. */
  path: string
  suite: Suite
}

/** One test for each role of each side. */
function placeTests(suites: readonly Suite[]): PlacedTest[] {
  const apis = suites.filter(({ side }) => side.provides)
  const clients = suites.filter(({ side }) => side.consumes)
  const tests = [
    ...apis.map((suite): PlacedTest => ({ role: 'provider', suite, path: placeTest(suite, 'contract') })),
    ...clients.map((suite): PlacedTest => {
      const isFullStack = apis.some(({ side }) => side.dir === suite.side.dir)
      return { role: 'consumer', suite, path: placeTest(suite, isFullStack ? 'client-contract' : 'contract') }
    }),
  ]
  // Two suites of one package may pick up the same file.
  return tests.filter(({ path }, index) => tests.findIndex((test) => test.path === path) === index)
}

function writeTest(test: PlacedTest, fixtures: string, route: HealthRoute): Omit<PlannedFile, 'exists'> {
  const { role, path, suite } = test
  if (role === 'consumer') return { ...test, text: consumerTest(path, fixtures, suite, route) }
  const found = findApp(suite.member, suite.dialect.isTyped || suite.framework === 'vitest')
  return { ...test, found, text: providerTest(path, fixtures, suite, found) }
}

/** A side whose runner has no template gets tests for Node's own, and a command that runs just those. */
function withOwnRunner({ side, framework }: Suite, tests: readonly PlacedTest[]): Side {
  if (framework) return side
  const own = tests.filter(({ suite }) => suite.side === side)
  const paths = own.map(({ path }) => shellQuote(posix.relative(`/${side.folder}`, `/${path}`)))
  return { ...side, command: `node --test ${paths.join(' ')}` }
}

function explainNoTemplate({ folder, command = '' }: Side, isConfigured: boolean): string {
  const where = folder === '.' ? 'This package' : folder
  const reason = `init has no template for \`${command}\``
  return isConfigured
    ? `${where} gets no new test, since ${reason}. Write one with provider(), mockApi() or tallystick/playwright.`
    : `${where} has tests that are left out, since ${reason}. Its new test is for node:test: if you move it to your runner, change its "command" in the config.`
}
