import { posix } from 'node:path'
import { shellQuote } from '../files/shell-quote.ts'
import { placeTest } from '../workspace/layout/place-test.ts'
import type { Suite } from '../workspace/layout/read-suite.ts'
import type { Side } from '../workspace/sides/side.ts'
import { type FoundApp, findApp } from './inspect/find-app.ts'
import type { HealthRoute } from './inspect/find-health-route.ts'
import { findMswServer } from './inspect/find-msw-server.ts'
import { consumerTest } from './templates/consumer-test.ts'
import { providerTest } from './templates/provider-test.ts'

interface PlacedTest {
  role: 'provider' | 'consumer'
  /** From the root. */
  path: string
  suite: Suite
}

/** One test for each role of each side. */
export function placeTests(suites: readonly Suite[]): PlacedTest[] {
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

export function writeTest(
  test: PlacedTest,
  fixtures: string,
  route: HealthRoute,
): PlacedTest & { text: string; found?: FoundApp } {
  const { role, path, suite } = test
  if (role === 'consumer') {
    return {
      ...test,
      text: consumerTest(path, fixtures, suite, route, suite.framework && findMswServer(suite)),
    }
  }
  const found = findApp(suite.member, suite.dialect.isTyped || suite.framework === 'vitest')
  return { ...test, found, text: providerTest(path, fixtures, suite, found) }
}

/** A side whose runner has no template gets tests for Node's own, and a command that runs just those. */
export function withOwnRunner({ side, framework }: Suite, tests: readonly PlacedTest[]): Side {
  if (framework) return side
  const own = tests.filter(({ suite }) => suite.side === side)
  const paths = own.map(({ path }) => shellQuote(posix.relative(`/${side.folder}`, `/${path}`)))
  return { ...side, command: `node --test ${paths.join(' ')}` }
}

export function explainNoTemplate({ folder, command = '' }: Side, isConfigured: boolean): string {
  const where = folder === '.' ? 'This package' : folder
  const reason = `init has no template for \`${command}\``
  return isConfigured
    ? `${where} gets no new test, since ${reason}. Write one with provider(), mockApi() or tallystick/playwright.`
    : `${where} has tests that are left out, since ${reason}. Its new test is for node:test: if you move it to your runner, change its "command" in the config.`
}
