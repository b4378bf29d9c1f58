import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { loadFixturesAt } from '../../src/workspace/fixtures/load-fixtures-at.ts'
import { commitAll, git } from '../support/git.ts'
import { type Files, makeFolder, writeFiles } from '../support/make-folder.ts'

const load = (ref: string, root: string, source = 'fixtures') =>
  loadFixturesAt(ref, { root, config: {}, fixtureSource: join(root, source) })

function repository(files: Files = {}): string {
  const dir = makeFolder({ '.gitignore': 'node_modules', ...files })
  commitAll(dir)
  return dir
}

test("takes every import but installed packages from that commit, in a repository's subfolder", async () => {
  const sources = (age: string) => ({
    'js/lib/near.ts': `export const near = '${age}'`,
    'js/lib/aliased.ts': `export const aliased = '${age}'`,
    'js/lib/data.json': { json: age },
    'js/shared/index.ts': `export const shared: string = '${age}'`,
  })
  const dir = repository({
    ...sources('old'),
    'js/package.json': {},
    'js/tsconfig.json': { compilerOptions: { paths: { '~/*': ['./lib/*'] } } },
    'js/shared/package.json': { name: '@repo/shared', exports: './index.ts' },
    'js/removed/package.json': { name: 'removed', exports: './index.ts' },
    'js/removed/index.ts': `export const removed = 'old'`,
    'js/node_modules/vendor/index.js': `exports.vendor = 'installed'`,
    'js/fixtures/a.fixture.ts': `
      import { near } from '../lib/near'
      import data from '../lib/data.json'
      import { aliased } from '~/aliased'
      import { shared } from '@repo/shared'
      import { removed } from 'removed'
      import { vendor } from 'vendor'
      export const a = { res: [near, data.json, aliased, shared, removed, vendor] }`,
  })
  mkdirSync(join(dir, 'js/node_modules/@repo'))
  symlinkSync(join(dir, 'js/shared'), join(dir, 'js/node_modules/@repo/shared'), 'junction')
  rmSync(join(dir, 'js/removed'), { recursive: true })
  writeFiles(dir, sources('new'))
  git(dir, 'add', 'js/lib')
  const state = () => [
    git(dir, '--no-optional-locks', 'status', '--short', '--ignored'),
    readFileSync(join(dir, '.git/index')),
  ]
  const before = state()

  expect(await load('HEAD', join(dir, 'js'))).toEqual([
    {
      exportName: 'a',
      file: 'fixtures/a.fixture.ts',
      value: { res: ['old', 'old', 'old', 'old', 'old', 'installed'] },
    },
  ])
  expect(state()).toEqual(before)
  expect(readFileSync(join(dir, 'js/node_modules/vendor/index.js'), 'utf8')).toContain('installed')
})

test("an old fixture reads that commit's files, however it finds them, and changes nothing here", async () => {
  const dir = repository({
    'data/age.txt': 'old',
    'fixtures/a.fixture.ts': `
      import { readFileSync } from 'node:fs'
      const read = (folder) => readFileSync(folder + '/data/age.txt', 'utf8')
      process.env.SET_BY_OLD_FIXTURE = '1'
      export const a = {
        route: 'GET /a',
        res: { cwd: read('.'), env: read(process.env.INIT_CWD), get lazy() { return read('.') } },
      }`,
  })
  writeFiles(dir, { 'data/age.txt': 'new' })
  vi.stubEnv('INIT_CWD', dir)
  onTestFinished(() => void vi.unstubAllEnvs())
  const before = [process.cwd(), { ...process.env }]

  expect(await load('HEAD', dir)).toMatchObject([{ value: { res: { cwd: 'old', env: 'old', lazy: 'old' } } }])
  expect([process.cwd(), { ...process.env }]).toEqual(before)
})

test('an old fixture does not find a file that only the work tree has', async () => {
  const dir = repository({ 'fixtures/a.fixture.ts': `import fs from 'node:fs'; fs.readFileSync('new.json')` })
  writeFiles(dir, { 'new.json': '{}' })
  await expect(load('HEAD', dir)).rejects.toThrow(
    /At `HEAD`: Cannot load fixtures\/a.fixture.ts: ENOENT.*new.json/,
  )
})

test.each([{}, { 'fixtures/README.md': '' }])('a commit with only %j has no fixtures', async (files) => {
  expect(await load('HEAD', repository(files))).toEqual([])
})

test('a file that does not load is named as the repository names it', async () => {
  const dir = repository({ 'fixtures/a.fixture.ts': `throw new Error('boom')` })
  await expect(load('HEAD', dir)).rejects.toThrow('At `HEAD`: Cannot load fixtures/a.fixture.ts: boom')
})

test.each([
  ['mian', 'Git knows no commit `mian`. Check its spelling'],
  ['--all', '`--all` is not a git ref'],
  ['', 'is not a git ref'],
])('refuses the ref %j', async (ref, message) => {
  await expect(load(ref, repository())).rejects.toThrow(message)
})

test('says how to deepen a shallow clone', async () => {
  const [origin, clone] = [repository(), makeFolder()]
  commitAll(origin)
  git(clone, 'clone', '--depth=1', pathToFileURL(origin).href, '.')
  await expect(load('HEAD~1', clone)).rejects.toThrow('git fetch --unshallow')
})

test('refuses a workspace or fixtures outside git', async () => {
  await expect(load('HEAD', makeFolder())).rejects.toThrow('is not in a git repository')
  await expect(load('HEAD', repository(), '../elsewhere')).rejects.toThrow('is outside this git repository')
})

test('says when git is missing', async () => {
  const dir = repository()
  vi.stubEnv('PATH', dir)
  onTestFinished(() => void vi.unstubAllEnvs())
  await expect(load('HEAD', dir)).rejects.toThrow('needs git, which is not on the PATH')
})
