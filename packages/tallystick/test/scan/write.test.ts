import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findDestination, writeDrafts } from '../../src/scan/write-drafts.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import { loadFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'
import { discoverSides } from '../../src/workspace/sides/discover-sides.ts'
import { monorepo } from '../init/monorepo.ts'
import { mock, real } from '../traffic/exchanges.ts'
import { scanned } from './scanned.ts'

const SOURCE = 'packages/fixtures/src'

const both = (call: string, res: unknown = { name: 'Ada' }) => [real(call, res), mock(call, res)]
const USER = both('GET /api/users/1 /api/users/:id')

async function write({ root }: { root: string }, exchanges: Exchange[]) {
  const { routes, secrets } = scanned(exchanges)
  const drafts = writeDrafts(await findDestination(await discoverSides(root)), routes, secrets)
  return { ...drafts, steps: drafts.steps.join('\n') }
}
const load = ({ root }: { root: string }) => loadFixtures(join(root, SOURCE), root)

test('writes a config that observes each side, and no package to install', async () => {
  const repo = monorepo()
  const { written, steps } = await write(repo, USER)
  expect(written).toEqual(['tallystick.config.ts', `${SOURCE}/users/get.fixture.ts`, `${SOURCE}/index.ts`])
  expect(steps).toBe('')
  expect((await discoverSides(repo.root)).workspace.config).toEqual({
    fixtures: SOURCE,
    provider: { dir: 'apps/api', observe: true },
    consumers: [{ dir: 'apps/web', observe: true }],
  })
})

const jest = (name: string) => ({ dependencies: { [name]: '*' }, devDependencies: { jest: '30' } })

test.for([
  ['ts', {}],
  ['js', { 'apps/api/package.json': jest('express'), 'apps/web/package.json': jest('react') }],
  ['json', { 'apps/api/package.json': jest('express') }],
] as const)("a draft in %s loads, and users' text stays text", async ([extension, files]) => {
  const repo = monorepo(files)
  const res = { "it's\n": '*/ `);\u2028throw 1 // \\', ['__proto__']: '</script>' }
  const { written } = await write(repo, both('GET /api/..%2F..%2Fa*%2F', res))
  expect(written[1]).toMatch(new RegExp(`^${SOURCE}/[\\w-]+/[\\w-]+\\.fixture\\.${extension}$`))
  expect(JSON.stringify((await load(repo)).map(({ value }) => (value as { res: unknown }).res))).toBe(
    JSON.stringify([res]),
  )
})

test('a second run adds only new routes, under free names, and leaves the index', async () => {
  const repo = monorepo()
  await write(repo, USER)
  const before = repo.contents()
  expect((await write(repo, USER)).written).toEqual([])

  const { written, steps } = await write(repo, [...USER, ...both('GET /api/v2/users/1 /api/v2/users/:id')])
  expect(written).toEqual([`${SOURCE}/users/get-2.fixture.ts`])
  expect(steps).toContain("index.ts:\nexport * from './users/get-2.fixture.js'")
  expect(repo.contents()).toMatchObject(before)
  expect((await load(repo)).map(({ exportName }) => exportName).sort()).toEqual([
    'getUser2Fixture',
    'getUserFixture',
  ])
})

test('says which sides of an existing config to observe', async () => {
  const config = "export default { provider: { dir: 'apps/api', observe: true }, consumers: ['apps/web'] }"
  const repo = monorepo({ 'tallystick.config.js': config })
  const { steps } = await write(repo, USER)
  expect(steps).toMatch(/^In tallystick\.config\.js, .*\n\{ dir: 'apps\/web', observe: true \}$/)
  expect(repo.read('tallystick.config.js')).toBe(config)
})

test('with nothing to draft, it writes no config', async () => {
  expect((await write(monorepo(), [real('GET /a /a', {})])).written).toEqual([])
})

test.for([
  [
    'a file where a folder must be',
    (dir: string) => symlinkSync(join(dir, '../../../package.json'), join(dir, 'users')),
  ],
  ['a broken link', (dir: string) => symlinkSync('nowhere', join(dir, 'index.ts'))],
] as const)('%s stops it, and nothing is written', async ([, obstruct]) => {
  const repo = monorepo({ 'tallystick.config.js': "export default { consumers: ['apps/web'] }" })
  mkdirSync(join(repo.root, SOURCE), { recursive: true })
  obstruct(join(repo.root, SOURCE))
  const before = repo.contents()
  await expect(write(repo, [...both('GET /api/books /api/books'), ...USER])).rejects.toThrow(/users|index/)
  expect(repo.contents()).toEqual(before)
})

test('fixtures that are one file cannot take drafts', async () => {
  const repo = monorepo({ 'tallystick.config.js': "export default { fixtures: 'all.json' }", 'all.json': {} })
  await expect(write(repo, USER)).rejects.toThrow('Cannot add drafts to all.json, which is a file.')
})

const ADA = { name: 'Ada', address: { city: 'London', street: 'St James' } }
const SHARING = [
  ...both('GET /api/users/1 /api/users/:id', ADA),
  ...both('GET /api/team /api/team', { members: [ADA], office: ADA.address }),
]

test('a record that replies repeat is written once, as a constant', async () => {
  const repo = monorepo()
  await write(repo, SHARING)
  const files = repo.contents()
  expect(files[`${SOURCE}/records.ts`]).toBe(`export const addressRecord = {
  city: 'London',
  street: 'St James',
}

export const memberRecord = {
  name: 'Ada',
  address: addressRecord,
}
`)
  expect(files[`${SOURCE}/users/get.fixture.ts`]).toMatch(
    /^import { memberRecord } from '..\/records.js'\n\n/,
  )
  expect(files[`${SOURCE}/users/get.fixture.ts`]).toContain('  res: memberRecord,\n')
})

test.for([
  ['ts', {}],
  ['js', { 'apps/api/package.json': jest('express'), 'apps/web/package.json': jest('react') }],
  ['json', { 'apps/api/package.json': jest('express') }],
] as const)('drafts in %s that share records load whole, after a second run too', async ([, files]) => {
  const repo = monorepo(files)
  const pair = { a: 'x', b: 'y' }
  await write(repo, SHARING)
  await write(repo, [...both('GET /api/x /api/x', pair), ...both('GET /api/y /api/y', pair)])
  expect((await load(repo)).map(({ value }) => (value as { res: unknown }).res)).toEqual([
    { members: [ADA], office: ADA.address },
    ADA,
    pair,
    pair,
  ])
})
