import { printScalar } from '../formats/source/print-scalar.ts'
import type { Suite } from '../workspace/layout/read-suite.ts'
import type { AppExport, FoundApp } from './find-app.ts'
import {
  importFixtures,
  importLine,
  importRunner,
  indent,
  type SetUp,
  specifierOf,
  testFile,
  vocabularyOf,
} from './test-file.ts'

/** The API's first test. With no app to call it fails, and says how to finish it. */
export function providerTest(file: string, fixtures: string, suite: Suite, found: FoundApp): string {
  const { dialect } = suite
  const { imports, setUp } =
    'app' in found ? connect(file, suite, found.app) : unfinished(file, found.problem)
  // An ES module has no named imports from JSON.
  const isWhole = fixtures.endsWith('.json') && dialect.syntax === 'import'
  const body = `${setUp}

${vocabularyOf(suite).test}('reports its health', async () => {
  await api.verify(${isWhole ? 'fixtures.' : ''}healthFixture)
})`
  const binding = body.includes(': Provider') ? '{ type Provider, provider }' : '{ provider }'
  return testFile(suite, 'node', body, [
    importLine(dialect, binding, 'tallystick/supertest'),
    ...importRunner(suite, body),
    importFixtures(suite, file, fixtures, isWhole ? undefined : 'healthFixture'),
    ...imports,
  ])
}

function connect(file: string, suite: Suite, found: AppExport): SetUp {
  const { name, isDefault, factory } = found
  const { dialect, member, framework } = suite
  const own = importLine(dialect, isDefault ? name : `{ ${name} }`, specifierOf(dialect, file, found.file))
  if (factory === 'nest') return connectNest(suite, name, own)

  const app = !factory ? name : name === 'app' ? 'instance' : 'app'
  const targets = { fastify: `${app}.server`, hono: `{ fetch: ${app}.fetch }`, koa: `${app}.callback()` }
  const [server, target = app] =
    Object.entries(targets).find(([key]) => member.dependencies.includes(key)) ?? []
  const build = [
    ...(factory ? [`const ${app} = ${factory === 'async' ? 'await ' : ''}${name}()`] : []),
    ...(server === 'fastify' ? [`await ${app}.ready()`] : []),
  ]
  // Only under Vitest is a top-level `await` sure to work.
  const setUp =
    framework === 'vitest' || !build.join().includes('await')
      ? [...build, `const api = provider(${target})`].join('\n')
      : inHook(suite, [...build, `api = provider(${target})`])
  return { imports: [own], setUp }
}

function connectNest(suite: Suite, module: string, own: string): SetUp {
  const isFastify = suite.member.dependencies.includes('@nestjs/platform-fastify')
  const imports = [
    own,
    "import type { INestApplication } from '@nestjs/common'",
    ...(isFastify ? ["import { FastifyAdapter } from '@nestjs/platform-fastify'"] : []),
    "import { Test } from '@nestjs/testing'",
    "import type { Server } from 'node:http'",
  ]
  const hook = inHook(suite, [
    `const module = await Test.createTestingModule({ imports: [${module}] }).compile()`,
    `app = module.createNestApplication(${isFastify ? 'new FastifyAdapter()' : ''})`,
    '// Repeat here what main.ts adds to the app, such as a global prefix or pipes.',
    'await app.init()',
    ...(isFastify ? ['await app.getHttpAdapter().getInstance().ready()'] : []),
    'api = provider(app.getHttpServer())',
  ])
  const setUp = `let app: INestApplication<Server>\n${hook}\n\n${vocabularyOf(suite).afterAll}(() => app.close())`
  return { imports, setUp }
}

function inHook(suite: Suite, lines: readonly string[]): string {
  return `let api${suite.dialect.isTyped ? ': Provider' : ''}

${vocabularyOf(suite).beforeAll}(async () => {
${indent(lines.join('\n'))}
})`
}

function unfinished(file: string, problem: string): SetUp {
  const instruction = `In ${file}, pass your app to provider() in place of yourApp(). ${problem}`
  const setUp = `// \`provider\` takes a request listener such as an Express app, an http.Server, \`{ fetch }\` or a base URL.
const api = provider(yourApp())

function yourApp()${/tsx?$/.test(file) ? ': never' : ''} {
  throw new Error(
    ${printScalar(instruction)},
  )
}`
  return { imports: [], setUp }
}
