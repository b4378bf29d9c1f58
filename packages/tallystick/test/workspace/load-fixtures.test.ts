import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { TallystickError } from '../../src/contract/errors.ts'
import { loadFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'
import { makeFolder, writeFiles } from '../support/make-folder.ts'

vi.setConfig({ testTimeout: 60_000 })

const load = (dir: string) => loadFixtures(dir, dir)
const values = async (dir: string) => (await load(dir)).map(({ value }) => value)

test('loads every kind of file, as the team writes them', async () => {
  const dir = makeFolder({
    'shared.ts': 'export enum Role { Admin = "admin" }',
    'a/one.fixture.ts': `
      import { Role } from '../shared'
      import type { Nothing } from 'not-installed'
      export const one = { res: Role.Admin } as const satisfies object
      export const helper = () => 1, limit = 3, options = { retries: 2 }, all = [one], nothing = null`,
    'b.fixture.mts': `import { one } from './a/one.fixture.js'; export const two = { req: one.res }`,
    'c.fixture.js': 'export const three = { res: 3 }',
    'd.fixture.mjs': 'export default { res: 4 }',
    'e.fixture.JSON': { $schema: 'x', five: { res: 5 } },
    'f.ts': 'export const notInAFixtureFile = { res: 6 }',
    'node_modules/x/g.fixture.js': 'export const installed = { res: 7 }',
    'dist/c.fixture.js': 'export const built = { res: 3 }',
  })
  expect(await load(dir)).toEqual([
    { exportName: 'one', file: 'a/one.fixture.ts', value: { res: 'admin' } },
    { exportName: 'two', file: 'b.fixture.mts', value: { req: 'admin' } },
    { exportName: 'three', file: 'c.fixture.js', value: { res: 3 } },
    { exportName: 'default', file: 'd.fixture.mjs', value: { res: 4 } },
    { exportName: 'five', file: 'e.fixture.JSON', value: { res: 5 } },
  ])
  expect(await loadFixtures(join(dir, 'c.fixture.js'), dir)).toMatchObject([{ exportName: 'three' }])
})

test('loads CommonJS, and a JSX file only if it has a route', async () => {
  const dir = makeFolder({
    'a.fixture.cjs': 'module.exports = { one: { res: 1 } }',
    'b.fixture.cts': 'export const two: object = { res: 2 }',
    'c.fixture.cjs': 'module.exports = { res: 3 }',
    'd.fixture.tsx': `export const four: object = { route: 'GET /4' }`,
    'e.fixture.jsx': 'export default <button />',
  })
  expect((await load(dir)).map(({ exportName }) => exportName)).toEqual(['one', 'two', 'default', 'four'])
})

test.for(['ts', 'mjs'])(
  'an object exported twice from .%s files is one fixture, where it is declared',
  async (ext) => {
    const dir = makeFolder({
      [`src/a.fixture.${ext}`]: `export { real as alias } from './m.fixture.${ext}'`,
      [`src/m.fixture.${ext}`]: 'export const real = { res: 1 }; export default real',
      [`src/z.fixture.${ext}`]: `export * from './m.fixture.${ext}'`,
    })
    symlinkSync(join(dir, 'src'), join(dir, 'link'), 'junction')
    expect(await loadFixtures(join(dir, 'src'), dir)).toMatchObject([
      { exportName: 'real', file: `src/m.fixture.${ext}` },
    ])
    expect(await loadFixtures(join(dir, 'link'), dir)).toHaveLength(1)
  },
)

test('a second load sees every change, in imported files too', async () => {
  const parts = (n: number) => ({
    'a.ts': `export const a = ${n}`,
    'b.mjs': `export const b = ${n}`,
    'c.json': { c: n },
    'd.cjs': `exports.d = ${n}`,
    'x.fixture.mjs': `
      import { a } from './a.ts'; import { b } from './b.mjs'; import data from './c.json'; import { d } from './d.cjs'
      export const x = { res: [a, b, data.c, d, ${n}] }`,
  })
  const dir = makeFolder({ ...parts(1), 'node_modules/.keep': '' })
  expect(await values(dir)).toEqual([{ res: [1, 1, 1, 1, 1] }])
  writeFiles(dir, parts(2))
  expect(await values(dir)).toEqual([{ res: [2, 2, 2, 2, 2] }])
})

test('follows tsconfig paths, and allows top-level await', async () => {
  const dir = makeFolder({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./lib/*'] } } },
    'lib/id.ts': 'export const id = 7',
    'a.fixture.ts': `import { id } from '@/id'; export const a = { res: await Promise.resolve(id) }`,
  })
  expect(await values(dir)).toEqual([{ res: 7 }])
})

test.for([
  [
    { 'a.fixture.ts': 'export const a = {\n  res: ,\n}' },
    /Cannot load .*a\.fixture\.ts: .*Unexpected token.*:2:7/,
  ],
  [{ 'a.fixture.ts': 'throw new Error("boom")' }, /Cannot load .*a\.fixture\.ts: boom$/],
  [{ 'a.fixture.ts': 'export * from "./gone"' }, /a\.fixture\.ts: Cannot find module '\.\/gone'$/],
  [{ 'a.fixture.json': '{ "a": ' }, /a\.fixture\.json is cut off/],
  [{ 'a.fixture.json': [{ res: 1 }] }, /must be an object of name to fixture/],
  [{ 'a.fixture.json': { route: 'GET /', res: {} } }, /must be an object of name to fixture/],
  [
    { 'a.fixture.ts': 'export const a = 1' },
    /No fixtures found in .*no export there has a route, req or res/,
  ],
  [{ 'a.ts': '' }, /No fixtures found in .*it has no \*\.fixture/],
] as const)("a user's mistake is a sentence: %#", async ([files, message]) => {
  const loading = load(makeFolder(files))
  await expect(loading).rejects.toThrow(TallystickError)
  await expect(loading).rejects.toThrow(message)
})

test('a file named in the plural is loaded if it states a route, and is otherwise never run', async () => {
  const dir = makeFolder({
    'orders.fixtures.ts': `const at = (route) => ({ route }); export const list = at('GET /orders')`,
    'users.fixtures.json': { me: { route: 'GET /me' } },
    'db.fixtures.ts': `throw new Error('No database.')`,
    'http.fixtures.ts': `export const context = { req: {}, res: {} }, home = { route: '/home' }`,
    'seed.fixtures.json': [{ id: 1 }],
  })
  expect((await load(dir)).map(({ exportName }) => exportName)).toEqual(['list', 'me'])
})
