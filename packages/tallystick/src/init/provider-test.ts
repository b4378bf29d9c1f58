import { printScalar } from '../formats/source/print-scalar.ts'
import type { AppExport, FoundApp } from './find-app.ts'
import type { Member } from './read-member.ts'
import { importPath } from './source-text.ts'

/** The API's first test. With no app to call it fails, and says how to finish it. */
export function providerTest(file: string, fixtures: string, side: Member, found: FoundApp): string {
  const { imports, setUp } =
    'app' in found ? connect(file, side, found.app) : { imports: [], setUp: unfinished(file, found.obstacle) }
  return `import { provider } from 'tallystick/supertest'
import { test } from 'vitest'
${[`import { healthFixture } from ${importPath(file, fixtures)}`, ...imports].join('\n')}

${setUp.join('\n')}

test('reports its health', async () => {
  await api.verify(healthFixture)
})
`
}

function connect(file: string, side: Member, found: AppExport): { imports: string[]; setUp: string[] } {
  const { name, isDefault, factory } = found
  const imports = [`import ${isDefault ? name : `{ ${name} }`} from ${importPath(file, found.file)}`]
  const app = !factory ? name : name === 'app' ? 'instance' : 'app'
  const build = factory ? [`const ${app} = ${factory === 'async' ? 'await ' : ''}${name}()`] : []

  if (side.dependencies.includes('fastify')) {
    return { imports, setUp: [...build, `await ${app}.ready()`, `const api = provider(${app}.server)`] }
  }
  if (side.dependencies.includes('hono')) {
    return {
      imports: [...imports, `import { getRequestListener } from '@hono/node-server'`],
      setUp: [...build, `const api = provider(getRequestListener(${app}.fetch))`],
    }
  }
  const target = side.dependencies.includes('koa') ? `${app}.callback()` : app
  return { imports, setUp: [...build, `const api = provider(${target})`] }
}

function unfinished(file: string, obstacle: string): string[] {
  const instruction = `In ${file}, pass your app to provider() in place of yourApp(). ${obstacle}`
  return [
    '// `provider` takes a request listener such as an Express app, an http.Server or a base URL.',
    'const api = provider(yourApp())',
    '',
    `function yourApp()${/tsx?$/.test(file) ? ': never' : ''} {`,
    '  throw new Error(',
    `    ${printScalar(instruction)},`,
    '  )',
    '}',
  ]
}
