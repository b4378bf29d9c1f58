import { printScalar } from '../../formats/source/print-scalar.ts'
import type { HealthRoute } from '../inspect/find-health-route.ts'
import type { MswServer } from '../inspect/find-msw-server.ts'
import type { Suite } from '../inspect/read-suite.ts'
import { importFixtures, importLine, specifierOf } from './imports.ts'
import { testFile } from './test-file.ts'
import { importRunner, vocabularyOf } from './vocabulary.ts'

interface Mock {
  imports: string[]
  setUp: string
}

/** A client's first test, beside the team's own MSW server where it has one. */
export function consumerTest(
  file: string,
  fixtures: string,
  suite: Suite,
  { path, text }: HealthRoute,
  server: MswServer | undefined,
): string {
  const { test, hasExpect } = vocabularyOf(suite)
  const { imports, setUp } = server ? besideServer(file, suite, server) : ownMock(suite)
  const expected = text === undefined ? "{ status: 'ok' }" : printScalar(text)
  const assertion = hasExpect
    ? `expect(await getHealth()).${text === undefined ? 'toMatchObject' : 'toBe'}(${expected})`
    : `assert.deepEqual(await getHealth(), ${expected})`
  const body = `${setUp}

// A stand-in. Import your app's own call instead: until then, this test does not guard the app.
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

function ownMock({ framework, dialect }: Suite): Mock {
  if (framework === 'vitest' || framework === 'jest') {
    return {
      imports: [importLine(dialect, '{ useMockApi }', `tallystick/${framework}`)],
      setUp:
        framework === 'jest'
          ? 'useMockApi(fixtures)'
          : 'const test = base.extend({ api: useMockApi(fixtures) })',
    }
  }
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

function besideServer(file: string, { dialect }: Suite, { name, isDefault, file: source }: MswServer): Mock {
  return {
    imports: [
      importLine(dialect, '{ mockApi }', 'tallystick/msw'),
      importLine(dialect, isDefault ? name : `{ ${name} }`, specifierOf(dialect, file, source)),
    ],
    setUp: `// A route with a fixture is answered from it. The others still go to your own handlers.
const contract = mockApi(fixtures, { unknownRoutes: 'next' })

beforeEach(() => {
  contract.reset()
  ${name}.use(...contract.handlers)
})

afterEach(() => contract.assert())`,
  }
}
