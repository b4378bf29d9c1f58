import { join } from 'node:path'
import { isTaken } from '../files/is-taken.ts'
import { configFile, configName } from '../workspace/layout/config-file.ts'
import { placeFixtures } from '../workspace/layout/place-fixtures.ts'
import { readSuite, type Suite } from '../workspace/layout/read-suite.ts'
import type { NamedSides } from '../workspace/sides/discover/choose-sides.ts'
import { describeLeftOut } from '../workspace/sides/discover/describe-left-out.ts'
import { discoverSides } from '../workspace/sides/discover/discover-sides.ts'
import type { Repository } from '../workspace/sides/discover/find-repository.ts'
import type { FoundApp } from './inspect/find-app.ts'
import { findHealthRoute, type HealthRoute } from './inspect/find-health-route.ts'
import { type FixturesPlan, planFixtures } from './plan-fixtures.ts'
import { explainNoTemplate, placeTests, withOwnRunner, writeTest } from './plan-tests.ts'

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
  /** What is not wired, why, and what to do. */
  notes: string[]
}

/** Decides every file, and writes none. */
export async function planInit(cwd: string, named: NamedSides): Promise<Plan> {
  const discovery = await discoverSides(cwd, named)
  const { repository, configured, sides, others } = discovery
  const { root } = repository
  const suites = sides.map((side) => readSuite(side, root))
  const route = findHealthRoute(suites.filter(({ side }) => side.provides))
  const tests = placeTests(
    // A config's own command would not run a file that is written for another runner.
    suites.filter(({ framework }) => framework || !configured),
  )
  const source = placeFixtures(discovery, tests[0]?.path ?? '')
  const fixtures = planFixtures(repository, source, suites, route)
  const config = configured?.file ?? configName(discovery)
  const stated = suites.map((suite) => withOwnRunner(suite, tests))
  const files: Omit<PlannedFile, 'exists'>[] = [
    { role: 'config', path: config, text: configFile(config, source, stated) },
    ...(fixtures ? [...fixtures.files, ...tests.map((test) => writeTest(test, fixtures.entry, route))] : []),
  ]
  const unwired = fixtures
    ? suites
        .filter(({ framework }) => !framework)
        .map(({ side }) => explainNoTemplate(side, configured !== undefined))
    : [
        `${source} has fixtures of your own, so no side gets a first test. \`check\` lists those that a side has yet to test.`,
      ]
  return {
    repository,
    suites,
    route,
    fixturesPackage: fixtures?.package,
    files: files.map((file) => ({ ...file, exists: isTaken(join(root, file.path)) })),
    notes: [...describeLeftOut(others, config), ...unwired],
  }
}
