import { printScalar } from '../formats/source/print-scalar.ts'
import type { Sides } from './choose-sides.ts'
import { importPath } from './source-text.ts'

export const HEALTH_FIXTURE = `export const healthFixture = {
  route: 'GET /api/health',
  res: { status: 'ok' },
}
`

export const FIXTURES_INDEX = `export * from './health.fixture.js'\n`

export function fixturesManifest(name: string): string {
  const manifest = { name, version: '0.0.0', private: true, type: 'module', exports: './src/index.ts' }
  return `${JSON.stringify(manifest, undefined, 2)}\n`
}

export function configSource(fixtures: string, { provider, consumers }: Sides): string {
  return `import type { Config } from 'tallystick'

export default {
  fixtures: ${printScalar(fixtures)},
  provider: ${printScalar(provider.folder)},
  consumers: [${consumers.map(({ folder }) => printScalar(folder)).join(', ')}],
} satisfies Config
`
}

export function consumerTest(file: string, fixtures: string): string {
  return `import { useMockApi } from 'tallystick/vitest'
import { test as base, expect } from 'vitest'
import * as fixtures from ${importPath(file, fixtures)}

const test = base.extend({ api: useMockApi(fixtures) })

// A stand-in. Import your app's own call instead: until then, this test does not guard the app.
async function getHealth() {
  const response = await fetch('http://localhost/api/health')
  return response.json()
}

test("reads the API's health", async () => {
  expect(await getHealth()).toMatchObject({ status: 'ok' })
})
`
}
