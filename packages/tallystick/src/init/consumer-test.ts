import { join, posix } from 'node:path'
import { printScalar } from '../formats/source/print-scalar.ts'
import type { Suite } from '../workspace/layout/read-suite.ts'
import { readCode } from '../workspace/layout/runner-config.ts'
import type { HealthRoute } from './plan-fixtures.ts'
import {
  importFixtures,
  importLine,
  importRunner,
  type SetUp,
  specifierOf,
  testFile,
  vocabularyOf,
} from './test-file.ts'

const BESIDE = "{ unknownRoutes: 'next' }"
const BESIDE_COMMENT =
  '// A route with a fixture is answered from it. The others still go to your own handlers.'

/** A client's first test, beside the team's own MSW server where it has one. */
export function consumerTest(
  file: string,
  fixtures: string,
  suite: Suite,
  { path, text }: HealthRoute,
): string {
  const { test, hasExpect } = vocabularyOf(suite)
  const { imports, setUp } = mockFor(file, suite)
  const expected = text === undefined ? "{ status: 'ok' }" : printScalar(text)
  const assertion = hasExpect
    ? `expect(await getHealth()).${text === undefined ? 'toMatchObject' : 'toBe'}(${expected})`
    : `assert.deepEqual(await getHealth(), ${expected})`
  const body = `${setUp}

// A stand-in. Import your app's own call instead: until then, this test runs none of your code.
async function getHealth() {
  const response = await fetch(${printScalar(`http://localhost${path}`)})
  return response.${text === undefined ? 'json' : 'text'}()
}

${test}("reads the API's health", async () => {
  ${assertion}
})`
  return testFile(suite, 'jest-fixed-jsdom', body, [
    ...imports,
    ...(hasExpect ? [] : [importLine(suite.dialect, 'assert', 'node:assert/strict')]),
    ...(setUp.includes('base.extend')
      ? ["import { test as base, expect } from 'vitest'"]
      : importRunner(suite, body)),
    importFixtures(suite, file, fixtures),
  ])
}

function mockFor(file: string, suite: Suite): SetUp {
  const { framework, dialect } = suite
  const server = framework && findMswServer(suite)
  if (framework !== 'vitest' && framework !== 'jest')
    return server ? onServer(file, suite, server) : ownServer(suite)
  const call = `useMockApi(fixtures${server ? `, ${BESIDE}` : ''})`
  const setUp = framework === 'jest' ? call : `const test = base.extend({ api: ${call} })`
  return {
    imports: [importLine(dialect, '{ useMockApi }', `tallystick/${framework}`)],
    setUp: server ? `${BESIDE_COMMENT}\n${setUp}` : setUp,
  }
}

function ownServer({ dialect }: Suite): SetUp {
  return {
    imports: [
      importLine(dialect, '{ setupServer }', 'msw/node'),
      importLine(dialect, '{ mockApi }', 'tallystick/msw'),
    ],
    setUp: `const api = mockApi(fixtures)
const server = setupServer(...api.handlers)

beforeEach(() => {
  api.reset()
  server.listen()
})

afterEach(async () => {
  server.close()
  await api.assert()
})`,
  }
}

/** Closing a second server would switch the team's off. */
function onServer(file: string, { dialect }: Suite, { name, exported, file: source }: MswServer): SetUp {
  return {
    imports: [
      importLine(dialect, '{ mockApi }', 'tallystick/msw'),
      importLine(dialect, exported === 'default' ? name : `{ ${name} }`, specifierOf(dialect, file, source)),
    ],
    setUp: `${BESIDE_COMMENT}
const contract = mockApi(fixtures, ${BESIDE})

beforeEach(() => {
  contract.reset()
  ${name}.use(...contract.handlers)${exported ? '' : ` // Export \`${name}\` from its file first.`}
})

afterEach(async () => {
  ${name}.resetHandlers()
  await contract.assert()
})`,
  }
}

interface MswServer {
  /** From the root. */
  file: string
  name: string
  exported: 'named' | 'default' | undefined
}

const SUPPORT = /mock|msw|setup|test|server/i

/** The server that a team's setup file starts for every test. */
function findMswServer({ side, sources }: Suite): MswServer | undefined {
  const files = sources
    .filter((file) => SUPPORT.test(file) && !/\.(test|spec)\./.test(file))
    .map((file) => ({ file, code: readCode(join(side.dir, file)) }))
  for (const { file, code } of files) {
    const name = /\b(\w+)(?::\s*\w+)?\s*=\s*setupServer\(/.exec(code)?.[1]
    if (!name) continue
    if (!files.some((other) => other.code.includes(`${name}.listen(`))) continue
    const follows = (start: string): boolean => new RegExp(String.raw`(${start})${name}\b`).test(code)
    const exported = follows(String.raw`export const |exports\.|(export|module\.exports =) \{[^}]*\b`)
      ? 'named'
      : follows(String.raw`export default |module\.exports = `)
        ? 'default'
        : undefined
    return { file: posix.join(side.folder, file), name, exported }
  }
  return undefined
}
