import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Fixture } from '../../src/contract/fixture.ts'
import { importModules } from '../../src/files/import-modules.ts'
import { generateFiles } from '../../src/formats/source/generate-files.ts'
import { arbitraryFixture } from '../support/arbitrary-fixture.ts'
import { makeFolder } from '../support/make-folder.ts'

const generate = (...titled: [Fixture, string?][]) =>
  generateFiles({
    fixtures: titled.map(([fixture]) => fixture),
    titles: new Map(titled.map(([fixture, title]) => [fixture, title ?? ''])),
  })
const exportOf = ({ text }: { text: string }) => /^export const (\S+) =/m.exec(text)?.[1]
const names = (...titled: [Fixture, string?][]) =>
  generate(...titled)
    .slice(0, -1)
    .map((file) => `${exportOf(file)} ${file.path.replace('.fixture.ts', '')}`)

test('writes a fixture as a person would, and an index', () => {
  const fixture = {
    errors: { gone: { res: { message: "It's gone" }, status: 404 } },
    res: {
      tags: [],
      owners: [
        { id: 1, name: 'Ada' },
        { id: 2, name: 'Mary' },
      ],
    },
    headers: { 'x-api-key': 'key' },
    params: { id: 7 },
    route: 'GET /api/pets/:id',
  }

  expect(generate([fixture, 'a request for a pet'])).toEqual([
    {
      path: 'pets/get.fixture.ts',
      text: `/** a request for a pet */
export const getPetFixture = {
  route: 'GET /api/pets/:id',
  params: { id: 7 },
  headers: { 'x-api-key': 'key' },
  res: {
    tags: [],
    owners: [
      { id: 1, name: 'Ada' },
      { id: 2, name: 'Mary' },
    ],
  },
  errors: { gone: { status: 404, res: { message: "It's gone" } } },
}
`,
    },
    { path: 'index.ts', text: "export * from './pets/get.fixture.js'\n" },
  ])
})

test.for([
  ['GET /api/v1/pets', '', 'listPetsFixture pets/list'],
  ['GET /users/:id', 'a request for a user', 'getUserFixture users/get'],
  ['POST /categories', '', 'createCategoryFixture categories/create'],
  ['PATCH /addresses/:id', '', 'updateAddressFixture addresses/update'],
  ['GET /users/:id/orders', '', 'listUserOrdersFixture users/list-orders'],
  ['POST /users/:id/follow', '', 'followUserFixture users/follow'],
  ['POST /api/auth/sign-in', '', 'signInFixture auth/sign-in'],
  ['GET /pets', 'getPets', 'getPetsFixture pets/list'],
  ['GET /billing/v2/invoices/12', '', 'getInvoiceFixture invoices/get'],
  ['PUT /hooks/696c5f93-1b7f-44bc-8d03-59440fcaa9a0', '', 'updateHookFixture hooks/update'],
  ['GET /users', 'ユーザーの一覧を取得する', 'listUsersFixture users/list'],
  ['GET /status', '', 'getStatusFixture status/get'],
  ['GET /', '', 'getRootFixture root/get'],
  ['GET /pet/findByStatus', 'findPetsByStatus', 'findPetsByStatusFixture pet/find-by-status'],
  ['GET /keys', 'getAPIKeyIDs', 'getApiKeyIdsFixture keys/get-api-ids'],
  ['GET /café', '', 'getCafeFixture cafe/get'],
  ['GET /заказы', '', 'getЗаказыFixture заказы/get'],
  ['GET /ユーザー', '一覧', '一覧Fixture ユーザー/一覧'],
  ['DELETE /pets/:id', 'delete', 'deleteFixture pets/delete'],
  ['GET /2fa', '2fa', 'get2faFixture 2fa/get'],
  ['GET /CON', 'nul', 'nulFixture con-api/nul-api'],
  ['GET /dist', '', 'getDistFixture dist-api/get'],
  ['GET /..%2F..%2Fetc', '../../x', 'xFixture etc/x'],
  [`GET /${'a'.repeat(900)}`, '', `getFixture ${'a'.repeat(56)}/get`],
] as const)('names %s titled "%s"', ([route, title, expected]) => {
  expect(names([{ route }, title])).toEqual([expected])
})

test('tells apart names that clash, also where case is ignored', () => {
  expect(
    names(
      [{ route: 'GET /pets' }],
      [{ route: 'GET /Pets' }],
      [{ route: 'GET /v2/pets' }, 'listPets2'],
      [{ route: 'GET /pets', name: 'a request for sold pets' }],
      [{ route: 'GET /pets', name: 'a request for pets', status: 404 }],
      [{ route: 'GET /pets', name: 'the pets', given: { state: 'the shop is closed' } }],
    ),
  ).toEqual([
    'listPetsFixture pets/list',
    'listPets2Fixture pets/list-2',
    'listPets22Fixture pets/list-pets2',
    'listPetsSoldFixture pets/list-sold',
    'listPetsNotFoundFixture pets/list-not-found',
    'listPetsShopClosedFixture pets/list-shop-closed',
  ])
})

const AWKWARD = [
  "'",
  '"',
  '`',
  '\\',
  '$',
  '{',
  '*/',
  '\n',
  '\r',
  '\0',
  '\u2028',
  '\ud800',
  '\udc00',
  '\u202e',
]
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD, '\ufeff', '@', '../', ' ', 'a', 'İ', 'ß', '__proto__') }),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'grapheme' }),
  fc.string({ size: 'large', maxLength: 130 }),
)
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom(null, true, -0),
    fc.array(tie('json'), { maxLength: 3 }),
    fc
      .array(fc.tuple(fc.oneof(text, fc.constant('__proto__')), tie('json')), { maxLength: 3 })
      .map((entries) => Object.fromEntries(entries)),
  ),
}))
const awkwardFixture = fc.record({ route: text.map((path) => `GET /${path}`), name: text, res: json })

const write = (files: { path: string; text: string }[]) =>
  makeFolder(Object.fromEntries(files.map(({ path, text }) => [path, text])))
const canonical = (value: unknown) =>
  JSON.stringify(value, (_, one) => (Object.is(one, -0) ? { zero: '-' } : one))

test('loading the generated code gives back the same fixtures', { timeout: 60_000 }, async () => {
  const titled = await fc.sample(fc.tuple(fc.oneof(awkwardFixture, arbitraryFixture), text), {
    seed: 1,
    numRuns: 120,
  })
  const files = generate(...titled)
  const root = write(files)
  const index = join(root, 'index.ts')
  const exports = (await importModules([index], root)).get(index) ?? {}

  expect(new Set(files.map(({ path }) => path.toLowerCase())).size).toBe(titled.length + 1)
  for (const [i, file] of files.slice(0, -1).entries()) {
    const loaded = exports[exportOf(file) as string] as object
    const fields = (fixture: object = {}) => Object.entries(fixture).map(canonical).sort()
    expect(fields(loaded)).toEqual(fields(titled[i]?.[0]))
    expect(file.path).toMatch(/^[^./\\]+\/[^./\\]+\.fixture\.ts$/)
    expect(file.text).not.toMatch(/[\p{Cf}\p{Cs}\u2028\r]/u)
  }
})

test("Biome's formatter has nothing to change", { timeout: 60_000 }, async () => {
  const bodies = await fc.sample(fc.jsonValue({ stringUnit: 'grapheme-ascii', depthSize: 'medium' }), {
    seed: 1,
    numRuns: 60,
  })
  const long = {
    id: 'x'.repeat(120),
    message: '語'.repeat(52),
    counts: Array.from({ length: 60 }, (_, i) => i * 99),
  }
  const root = write(generate(...[...bodies, long].map((res): [Fixture] => [{ route: 'GET /pets', res }])))
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome')
  const style = [
    '--indent-style=space',
    '--line-width=110',
    '--javascript-formatter-quote-style=single',
    '--semicolons=as-needed',
  ]

  const printed = spawnSync(process.execPath, [biome, 'format', ...style], { cwd: root, encoding: 'utf8' })
  expect(printed).toMatchObject({ status: 0, stderr: expect.stringContaining('Checked 62 files') })
})
