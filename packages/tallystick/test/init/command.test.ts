import { lstatSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { writeFiles } from '../../src/files/write-files.ts'
import { openWorkspace } from '../../src/workspace/open-workspace.ts'
import { makeFolder } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'
import { monorepo } from './monorepo.ts'

test('writes at the root from a subfolder, and changes nothing the second time', async () => {
  const { root, init, contents } = monorepo()
  const before = contents()

  const first = await tallystick(join(root, 'apps/api/src'), 'init')
  const after = contents()
  const second = await init()

  expect(first.stdout.match(/(?<=created {2}).*/g)).toEqual([
    'tallystick.config.ts',
    'packages/fixtures/package.json',
    'packages/fixtures/src/health.fixture.ts',
    'packages/fixtures/src/index.ts',
    'apps/api/test/contract.test.ts',
    'apps/web/test/contract.test.ts',
  ])
  expect(after).toMatchObject(before)
  expect(second).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Nothing to add.') })
  expect(contents()).toEqual(after)
})

test('a dry run shows the files and writes none', async () => {
  const { init, contents } = monorepo()
  const before = contents()

  expect((await init('--dry-run')).stdout).toContain("route: 'GET /api/health'")
  expect(contents()).toEqual(before)
})

test("keeps a file, or a dead link, in a test's place, and says that the side has no test", async () => {
  const { root, init, read } = monorepo({ 'apps/api/test/contract.test.ts': 'mine', 'apps/web/test/a': '' })
  const link = join(root, 'apps/web/test/contract.test.ts')
  symlinkSync('nowhere', link)

  const { stdout } = await init()

  expect(stdout).toContain('kept     apps/api/test/contract.test.ts')
  expect(stdout).toContain('apps/api/test/contract.test.ts was there already')
  expect(read('apps/api/test/contract.test.ts')).toBe('mine')
  expect(lstatSync(link).isSymbolicLink()).toBe(true)
})

test('writes nothing if one file cannot be written', async () => {
  const { init, contents } = monorepo({ 'apps/web/test': 'a file' })
  const before = contents()

  expect(await init()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('Cannot write') })
  expect(contents()).toEqual(before)
})

test('takes back what it wrote when a write fails midway', () => {
  const { root, contents } = monorepo()
  const before = contents()
  const files = ['new/file', 'new/file/child'].map((path) => ({ path, text: '' }))

  expect(() => writeFiles(root, files)).toThrow('Cannot write')
  expect(contents()).toEqual(before)
})

test('adds no first fixture to a team that has its own', async () => {
  const { init } = monorepo({ 'packages/fixtures/src/user.fixture.ts': '' })

  expect((await init()).stdout.match(/(?<=created {2}).*/g)).toEqual(['tallystick.config.ts'])
})

test("a folder's name stays text in the config", async () => {
  const folder = `apps/it's "$web"`
  const { root, init } = monorepo({ [`${folder}/package.json`]: {} })

  await init('--consumer', folder, '--consumer', '@acme/web')

  expect((await openWorkspace(root)).config.consumers).toEqual([folder, 'apps/web'])
})

test('outside any package it says where to run it', async () => {
  const { exitCode, stderr } = await tallystick(makeFolder({ '.git/HEAD': '' }), 'init')

  expect(exitCode).toBe(2)
  expect(stderr).toContain('There is no package.json in this folder')
})

const server = { dependencies: { koa: '3' } }

test.for([
  [{ 'apps/api/package.json': undefined }, [], 'Found no API. Name it with --provider'],
  [{ 'apps/web/package.json': undefined }, [], 'Found no client. Name each with --consumer'],
  [{ 'apps/admin-api/package.json': server }, [], 'more than one API: apps/admin-api, apps/api'],
  [{}, ['--provider', 'apps/apu'], 'is no package of this workspace. The workspace has apps/api, apps/web'],
  [{ 'package.json': { workspaces: 'apps/*' } }, [], 'must be a list of folders'],
  [{ 'pnpm-workspace.yaml': 'packages: [' }, [], 'pnpm-workspace.yaml is cut off, or lacks a closing'],
  [{ 'pnpm-workspace.yaml': 'packages:\n  - *\n' }, [], 'pnpm-workspace.yaml is not valid YAML'],
  [{ 'pnpm-workspace.yaml': 'packages:\n  - */*\n' }, [], 'pnpm-workspace.yaml is not valid YAML'],
  [{ 'tallystick.config.js': 'export default {}' }, ['--provider', 'apps/web'], 'under "provider" in'],
] as const)('refuses %j %j', async ([files, args, message]) => {
  const { exitCode, stderr } = await monorepo(files).init(...args)

  expect(exitCode).toBe(2)
  expect(stderr).toContain(message)
})

test.for([
  [{}, 'npm install -D vitest msw', 'npx tallystick check'],
  [
    { 'pnpm-workspace.yaml': 'packages: [apps/*]' },
    'pnpm add -D -w vitest msw',
    'pnpm exec tallystick check',
  ],
  [{ 'yarn.lock': '' }, 'yarn add -D -W vite vitest msw', 'yarn tallystick check'],
  [{ '.yarnrc.yml': '' }, 'yarn add -D vite vitest msw', 'yarn tallystick check'],
] as const)('speaks the package manager of %j', async ([files, install, check]) => {
  const { stdout } = await monorepo(files).init()

  expect(stdout).toContain(install)
  expect(stdout).toContain(check)
})

test('on Node 20 it asks for the versions that run there', async () => {
  const versions = vi
    .spyOn(process, 'versions', 'get')
    .mockReturnValue({ ...process.versions, node: '20.19.0' })
  onTestFinished(() => versions.mockRestore())

  expect((await monorepo().init()).stdout).toContain('npm install -D vitest@4 msw@2')
})

test('prints no command that would fetch tallystick', async () => {
  const { stdout } = await monorepo({ 'node_modules/tallystick/package.json': undefined }).init()

  expect(stdout).toContain('"Install" in its README')
  expect(stdout).not.toMatch(/^ +(npx|npm) .*tallystick/m)
})
