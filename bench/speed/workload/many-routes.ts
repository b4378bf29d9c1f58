import { join } from 'node:path'
import { linkTo, writeFiles } from '../../../packages/tallystick/test/support/make-folder.ts'
import type { Subject } from '../measure-drift.ts'
import { REPOSITORY } from '../repository.ts'
import { MOCKED_ORIGIN } from './call-api.ts'
import { scratchFolder } from './scratch-folder.ts'

const ROUTES_PER_FILE = 10
const INSTALLED = ['express', 'msw', 'supertest', 'tallystick', 'vitest']

/** An Express API and a `fetch` client, each with a test for every route. Every mutant is caught. */
export function manyRoutes(routes: number): Subject {
  const shelves = Array.from({ length: routes / ROUTES_PER_FILE }, (_, i) => `shelf${i}`)
  const files: Record<string, string> = {
    'package.json': '{ "type": "module" }',
    'tallystick.config.js': `export default { fixtures: 'fixtures', provider: 'api', consumers: ['web'] }`,
    'fixtures/index.js': shelves.map((shelf) => `export * from './${shelf}.fixture.js'`).join('\n'),
    'api/app.js': `import express from 'express'
${shelves.map((shelf) => `import { router as ${shelf} } from './${shelf}.js'`).join('\n')}
export const app = express().use(express.json(), ${shelves.join(', ')})`,
    ...Object.fromEntries(shelves.flatMap((shelf) => Object.entries(filesOf(shelf)))),
  }
  const root = scratchFolder(`routes-${routes}`)
  const links = INSTALLED.map((name) => [
    `node_modules/${name}`,
    linkTo(join(REPOSITORY, 'bench/node_modules', name)),
  ])
  writeFiles(root, { ...files, ...Object.fromEntries(links) })
  return {
    root,
    suites: ['api', 'web'],
    title: ` on ${routes} routes`,
    edit: {
      file: 'fixtures/shelf0.fixture.js',
      from: "row0',\n  req: { title: 'Emma', pages: 474",
      to: "row0',\n  req: { title: 'Emma', pages: 475",
    },
  }
}

function filesOf(shelf: string): Record<string, string> {
  const each = (write: (name: string, path: string) => string): string =>
    Array.from({ length: ROUTES_PER_FILE }, (_, i) => write(`${shelf}Row${i}`, `/${shelf}/row${i}`)).join(
      '\n',
    )
  return {
    [`fixtures/${shelf}.fixture.js`]: each(
      (name, path) => `export const ${name} = {
  route: 'POST ${path}',
  req: { title: 'Emma', pages: 474 },
  status: 201,
  res: { title: 'Emma' },
  generated: { id: 1 },
}`,
    ),
    [`api/${shelf}.js`]: `import { Router } from 'express'
export const router = Router()
let id = 0
${each(
  (_, path) => `router.post('${path}', ({ body: { title, pages } }, res) => {
  if (typeof title !== 'string' || typeof pages !== 'number') res.status(400).json({ code: 'INVALID' })
  else res.status(201).json({ id: ++id, title })
})`,
)}`,
    [`api/${shelf}.test.js`]: `import { provider } from 'tallystick/supertest'
import { test } from 'vitest'
import * as fixtures from '../fixtures/index.js'
import { app } from './app.js'
${each((name) => `test('${name}', () => provider(app).verify(fixtures.${name}))`)}`,
    [`web/${shelf}.js`]: each(
      (name, path) => `export async function ${name}(title, pages) {
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ title, pages }) }
  const book = await (await fetch('${MOCKED_ORIGIN}${path}', init)).json()
  return \`Added \${book.title} as no. \${book.id}\`
}`,
    ),
    [`web/${shelf}.test.js`]: `import { useMockApi } from 'tallystick/vitest'
import { test as base, expect } from 'vitest'
import * as fixtures from '../fixtures/index.js'
import * as client from './${shelf}.js'
const test = base.extend({ api: useMockApi(fixtures) })
${each(
  (name) => `test('${name}', async () => {
  const { title, pages } = fixtures.${name}.req
  expect(await client.${name}(title, pages)).toBe('Added Emma as no. 1')
})`,
)}`,
  }
}
