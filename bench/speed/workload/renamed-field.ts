import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { linkTo, writeFiles } from '../../../packages/tallystick/test/support/make-folder.ts'
import type { Work } from '../contestant.ts'
import { REPOSITORY, TALLYSTICK_BIN } from '../repository.ts'
import { scratchFolder } from './scratch-folder.ts'
import { runningVitest } from './suites.ts'

const FILES = 10

const author = (key: string): string => `export const author = { id: 7, ${key}: 'Ada' }\n`

/** The API's own `vitest run`, with fixtures that fit it. */
export function verifyingSuite(fixtures: number): Work {
  return runningVitest(join(writeWorkspace(fixtures, 'displayName'), 'api'), fixtures)
}

/** The whole of `tallystick update`, once the API has renamed a key of the record that every fixture has. */
export function updatingFixtures(fixtures: number): Work {
  const cwd = writeWorkspace(fixtures, 'name')
  return {
    expected: fixtures,
    async run() {
      writeFiles(cwd, { 'fixtures/author.js': author('name') })
      const { stdout } = spawnSync(process.execPath, [TALLYSTICK_BIN, 'update', '--json'], {
        cwd,
        encoding: 'utf8',
      })
      const isRenamed = readFileSync(join(cwd, 'fixtures/author.js'), 'utf8') === author('displayName')
      return isRenamed ? JSON.parse(stdout).updated.length : 0
    },
  }
}

function writeWorkspace(fixtures: number, key: string): string {
  const root = scratchFolder(`suite-${process.pid}`)
  const config = { fixtures: 'fixtures', provider: { dir: 'api', runner: 'vitest' }, consumers: [] }
  const files: Record<string, string> = {
    'package.json': '{ "type": "module" }',
    'tallystick.config.js': `export default ${JSON.stringify(config)}`,
    'fixtures/author.js': author(key),
    'api/app.js': `import express from 'express'
const author = { id: 7, displayName: 'Ada' }
export const app = express().use(express.json()).put('/:shelf/:id', (req, res) => res.json({ ...req.body, id: req.params.id, author }))`,
  }
  for (let file = 0; file < FILES; file++) {
    const notes = Array.from(
      { length: fixtures / FILES },
      (_, id) => `export const note${file}_${id} = {
  route: 'PUT /shelf${file}/note${id}',
  req: { title: 'Groceries' },
  res: { id: 'note${id}', title: 'Groceries', author },
}`,
    )
    files[`fixtures/shelf${file}.fixture.js`] = ["import { author } from './author.js'", ...notes].join('\n')
    files[`api/shelf${file}.test.js`] = `import { provider } from 'tallystick/supertest'
import { test } from 'vitest'
import * as fixtures from '../fixtures/shelf${file}.fixture.js'
import { app } from './app.js'
test.for(Object.values(fixtures))('$route', (fixture) => provider(app).verify(fixture))`
  }
  writeFiles(root, { ...files, node_modules: linkTo(join(REPOSITORY, 'bench/node_modules')) })
  return root
}
