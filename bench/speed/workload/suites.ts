import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { linkTo, writeFiles } from '../../../packages/tallystick/test/support/make-folder.ts'
import type { Work } from '../contestant.ts'
import { REPOSITORY, TALLYSTICK_BIN } from '../repository.ts'
import { MOCKED_ORIGIN } from './call-api.ts'
import { scratchFolder } from './scratch-folder.ts'

type Suite = 'api' | 'web' | 'stubs'

interface Setting {
  environment?: 'node' | 'jsdom'
  callsPerTest?: number
}

const FILES = 10

const SHARED = {
  'note.js': `export const note = (id) => ({ id, title: 'Groceries', tags: ['home', 'weekly'], author: { id: 7, name: 'Ada' } })`,
  'api/app.js': `import express from 'express'
import { note } from '../note.js'
export const app = express().use(express.json())
for (let file = 0; file < ${FILES}; file++) app.put(\`/shelf\${file}/notes/:id\`, (req, res) => res.json(note(req.params.id)))`,
  'web/setup.js': `import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll } from 'vitest'
import { note } from '../note.js'
const handler = (_, file) => http.put(\`*/shelf\${file}/notes/:id\`, ({ params }) => HttpResponse.json(note(params.id)))
const server = setupServer(...Array.from({ length: ${FILES} }, handler))
beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterAll(() => server.close())`,
  'stubs/api.js': `export const saveNote = async (path) => (await fetch(path, { method: 'PUT' })).json()`,
  'stubs/http.js': `export const http = { put: (path, data) => fetch(path, { method: 'PUT', body: JSON.stringify(data) }) }`,
  'stubs/kinds.js': `import { vi } from 'vitest'
import { note } from '../note.js'
import { saveNote } from './api.js'
import { http } from './http.js'
export const kinds = [
  async (path, id) => {
    vi.stubGlobal('fetch', vi.fn().mockResolvedValue({ ok: true, json: async () => note(id) }))
    return (await fetch(path, { method: 'PUT', body: '{"title":"Groceries"}' })).json()
  },
  async (path, id) => {
    http.put.mockResolvedValue({ data: note(id) })
    return (await http.put(path, { title: 'Groceries' })).data
  },
  (path, id) => saveNote.mockResolvedValue(note(id))(path),
]`,
  'web/vitest.config.js': `export default { test: { setupFiles: ['./setup.js'] } }`,
}

const CALLS: Record<Suite, [imports: string, call: string]> = {
  api: [
    `import request from 'supertest'\nimport { app } from './app.js'`,
    `(await request(app).put(path).send({ title: 'Groceries' })).body`,
  ],
  web: [
    '',
    `await (await fetch('${MOCKED_ORIGIN}' + path, { method: 'PUT', body: '{"title":"Groceries"}' })).json()`,
  ],
  stubs: [
    `import { vi } from 'vitest'\nimport { kinds } from './kinds.js'\nvi.mock('./api.js')\nvi.mock('./http.js')`,
    'await kinds[id % 3](path, String(id))',
  ],
}

/** Has the command tell its own peak, which leaves out the runner's. */
const TELL_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`

/** A suite's own `vitest run`. */
export function runningSuite(suite: Suite, tests: number, setting: Setting = {}): Work {
  return runningVitest(join(writeWorkspace(suite, tests, setting), suite), tests)
}

export function runningVitest(cwd: string, tests: number): Work {
  const args = ['../node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--outputFile=report.json']
  return {
    expected: tests,
    async run() {
      spawnSync(process.execPath, args, { cwd })
      return JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8')).numPassedTests
    },
  }
}

/** The whole of `tallystick scan`, where the other side's command does nothing. */
export function scanningSuite(suite: Suite, tests: number, setting: Setting = {}): Work {
  const cwd = writeWorkspace(suite, tests, setting)
  let peak = Number.NaN
  return {
    expected: tests * (setting.callsPerTest ?? 1),
    megabytes: () => peak / 1024,
    async run() {
      const args = ['--import', TELL_PEAK, TALLYSTICK_BIN, 'scan', '--json']
      const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
      peak = Number(/peak (\d+)\s*$/.exec(stderr)?.[1])
      const routes: { replies: number; mocks: number }[] = JSON.parse(stdout).routes
      return routes.reduce((sum, { replies, mocks }) => sum + replies + mocks, 0)
    },
  }
}

function writeWorkspace(
  suite: Suite,
  tests: number,
  { environment = 'node', callsPerTest = 1 }: Setting,
): string {
  const root = scratchFolder(`suite-${process.pid}`)
  const side = (dir: Suite): object =>
    dir === suite ? { dir, runner: 'vitest' } : { dir, command: 'exit 0' }
  const files: Record<string, string> = {
    ...SHARED,
    'package.json': '{ "type": "module" }',
    'stubs/vitest.config.js': `export default { test: { environment: '${environment}' } }`,
    'tallystick.config.ts': `export default ${JSON.stringify({ provider: side('api'), consumers: [side(suite === 'api' ? 'web' : suite)] })}`,
  }
  const [imports, call] = CALLS[suite]
  for (let file = 0; file < FILES; file++) {
    files[`${suite}/shelf${file}.test.js`] = `import { expect, test } from 'vitest'
${imports}
for (let id = 0; id < ${tests / FILES}; id++) {
  const path = '/shelf${file}/notes/' + id
  test(path, async () => {
    for (let i = 0; i < ${callsPerTest}; i++) expect(${call}).toMatchObject({ id: String(id) })
  })
}`
  }
  writeFiles(root, { ...files, node_modules: linkTo(join(REPOSITORY, 'bench/node_modules')) })
  return root
}
