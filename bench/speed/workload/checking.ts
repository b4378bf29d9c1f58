import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { linkTo, writeFiles } from '../../../packages/tallystick/test/support/make-folder.ts'
import type { Work } from '../contestant.ts'
import { REPOSITORY, TALLYSTICK_BIN } from '../repository.ts'
import { MOCKED_ORIGIN } from './call-api.ts'
import { interactions } from './interactions.ts'
import { scratchFolder } from './scratch-folder.ts'

/** Few files, so that the suites are quick and the schemas' share of the time is large. */
const FILES = 5

const API_TEST = `import express from 'express'
import { provider } from 'tallystick/supertest'
import { test } from 'vitest'
const app = express().use(express.json()).post('/api/:shelf/books', ({ body, params }, res) => {
  const shelf = { name: params.shelf.replace('shelf-', 'Shelf '), open: true }
  res.status(201).json({ id: 'bk_1', book: { ...body, shelf } })
})
for (const [name, fixture] of Object.entries(fixtures)) test(name, () => provider(app).verify(fixture))`

const WEB_TEST = `import { useMockApi } from 'tallystick/vitest'
import { test as base, expect } from 'vitest'
const test = base.extend({ api: useMockApi(fixtures) })
for (const [name, { route, req }] of Object.entries(fixtures)) test(name, async () => {
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(req) }
  expect((await fetch('${MOCKED_ORIGIN}' + route.slice(5), init)).status).toBe(201)
})`

/** Each route has schemas of its own, so that no conversion is shared. */
const schemasOf = (size: number): string => `import { z } from 'zod'
const book = () => z.object({ title: z.string().min(1), copies: z.int().positive(), tags: z.array(z.string()).min(1) })
const shelf = () => z.object({ name: z.string(), open: z.boolean() })
export const schemas = Object.fromEntries(Array.from({ length: ${size} }, (_, i) => [
  \`POST /api/shelf-\${i}/books\`,
  { req: book(), res: z.object({ id: z.string(), book: book().extend({ shelf: shelf() }) }) },
]))`

/** The whole of `tallystick check`, which must find the contract sound, on a fixture and two tests for each route. */
export function checking(size: number, hasSchemas: boolean): Work {
  const cwd = scratchFolder(`check-${process.pid}`)
  const side = (dir: string): string => `{ dir: '${dir}', runner: 'vitest' }`
  const schemas = hasSchemas ? "schemas: async () => (await import('./api/schemas.js')).schemas" : ''
  const files: Record<string, unknown> = {
    'package.json': '{ "type": "module" }',
    'tallystick.config.js': `export default { fixtures: 'fixtures', provider: ${side('api')}, consumers: [${side('web')}], ${schemas} }`,
    'api/schemas.js': schemasOf(size),
    node_modules: linkTo(join(REPOSITORY, 'bench/node_modules')),
  }
  const declared = interactions(size).map((each, i) => `export const book${i} = ${JSON.stringify(each)}`)
  for (let file = 0; file < FILES; file++) {
    const imports = `import * as fixtures from '../fixtures/shelf${file}.fixture.js'\n`
    files[`fixtures/shelf${file}.fixture.js`] = declared.filter((_, i) => i % FILES === file).join('\n')
    files[`api/shelf${file}.test.js`] = imports + API_TEST
    files[`web/shelf${file}.test.js`] = imports + WEB_TEST
  }
  writeFiles(cwd, files)
  return {
    expected: size,
    async run() {
      const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 } as const
      const { stdout } = spawnSync(process.execPath, [TALLYSTICK_BIN, 'check', '--json'], options)
      const { findings, warnings, rows, schemas } = JSON.parse(stdout)
      const checked = hasSchemas ? schemas.routes - schemas.unchecked.length : rows.length
      return checked - findings.length - warnings.length
    },
  }
}
