import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import * as fixtures from '@repo/fixtures'
import { msw } from 'msw/vite'
import type { Fixture } from 'tallystick'
import { build, type Plugin, type Rolldown } from 'vite'
import { expect, test } from 'vitest'

// Routes and error codes belong in a client, and so do short words such as "ok".
const examples = Object.values<Fixture>(fixtures)
  .flatMap(({ params, query, headers, req, res, generated }) =>
    stringsIn([params, query, headers, req, res, generated]),
  )
  .filter((text) => text.length >= 8)

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : []
}

async function findLeaks(plugins: Plugin[] = []) {
  const root = fileURLToPath(new URL('..', import.meta.url))
  const result = await build({ root, plugins, logLevel: 'error', build: { write: false } })
  const files = (result as Rolldown.RolldownOutput).output
  const text = files.map((file) => (file.type === 'chunk' ? file.code : Buffer.from(file.source))).join('\n')

  return {
    examples: examples.filter((example) => text.includes(example)),
    workers: [...files.map((file) => file.fileName), ...readdirSync(`${root}/public`)].filter((name) =>
      name.includes('mockServiceWorker'),
    ),
    modules: files
      .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
      .filter((id) => /\/packages\/(fixtures|tallystick)\/|\/node_modules\/msw\//.test(id)),
  }
}

test('neither fixture data nor the mock reaches the production bundle', async () => {
  expect(await findLeaks()).toEqual({ examples: [], workers: [], modules: [] })
})

test('the mock, its fixtures and its worker script would be found', async () => {
  const leak: Plugin = {
    name: 'leak',
    transform: (code, id) =>
      id.endsWith('/src/main.tsx')
        ? `${code}\nimport { startMock } from './start-mock.ts'\nstartMock()`
        : null,
  }

  const leaks = await findLeaks([leak, msw({ mode: 'worker-only' })])

  expect(leaks.examples).toContain(fixtures.signUpFixture.req.password)
  expect(leaks.modules).toContainEqual(expect.stringContaining('sign-up.fixture.ts'))
  expect(leaks.modules).toContainEqual(expect.stringContaining('/node_modules/msw/'))
  expect(leaks.workers).toEqual(['mockServiceWorker.js'])
})
