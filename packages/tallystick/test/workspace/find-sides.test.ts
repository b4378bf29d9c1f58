import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openWorkspace } from '../../src/workspace/open-workspace.ts'
import { findSides } from '../../src/workspace/sides/find-sides.ts'
import { makeFolder } from '../support/make-folder.ts'

test('consumers default to the other apps that have Vitest', async () => {
  const root = makeFolder({
    'pnpm-workspace.yaml': '',
    'apps/api/package.json': { devDependencies: { vitest: '5' } },
    'apps/web/package.json': { devDependencies: { vitest: '5' } },
    'apps/admin/package.json': { scripts: { test: 'vitest run' } },
    'apps/docs/package.json': { devDependencies: { jest: '30' } },
  })
  expect(findSides(await openWorkspace(root))).toMatchObject([
    { name: 'api', provides: true, consumes: false },
    { name: 'admin', provides: false, consumes: true },
    { name: 'web', provides: false, consumes: true },
  ])
})

test('sides with one folder name keep their paths, and a side may play both roles', () => {
  const config = { provider: './shop/app/', consumers: ['shop/app', 'admin/app'] }
  expect(findSides({ root: makeFolder(), config, fixtureSource: '' })).toMatchObject([
    { name: 'shop/app', provides: true, consumes: true },
    { name: 'admin/app', provides: false, consumes: true },
  ])
})

test('a Jest app is a consumer only if it imports the toolkit, and no app with tests is left out in silence', () => {
  const root = makeFolder({
    'apps/admin/package.json': { jest: {} },
    'apps/admin/test/setup.js': "require('tallystick/jest')",
    'apps/docs/package.json': { scripts: { test: 'jest' } },
    'apps/docs/node_modules/x/index.js': "require('tallystick')",
    'apps/mail/package.json': { scripts: { test: 'mocha' } },
    'apps/site/package.json': {},
  })
  const notes: string[] = []

  const sides = findSides({ root, config: {}, fixtureSource: '' }, (note) => notes.push(note))

  expect(sides).toMatchObject([{ name: 'api' }, { name: 'admin', runner: 'jest' }])
  expect(notes).toEqual([
    expect.stringContaining('apps/docs is left out, since its Jest tests do not import tallystick'),
    expect.stringContaining('apps/mail is left out, since it has neither Vitest nor Jest'),
  ])
})

test.for([
  [{ 'api/package.json': { devDependencies: { jest: '29', vitest: '3' } } }, 'vitest'],
  [{ 'api/jest.config.cjs': '', 'package.json': { devDependencies: { vitest: '3' } } }, 'jest'],
  [{ 'api/package.json': {}, 'package.json': { devDependencies: { jest: '30' } } }, 'jest'],
  [{ 'api/package.json': {} }, 'vitest'],
] as const)('with %j the runner is %s', ([files, runner]) => {
  const workspace = { root: makeFolder(files), config: { provider: 'api' }, fixtureSource: '' }
  expect(findSides(workspace)).toMatchObject([{ runner }])
})

test('one folder with two configs is two sides, and a side knows those inside it', () => {
  const root = makeFolder()
  const config = {
    provider: { dir: 'shop', args: ['--config', 'e2e.json'] },
    consumers: ['shop', 'shop/admin'],
  }
  expect(findSides({ root, config, fixtureSource: '' })).toMatchObject([
    { name: 'shop (--config e2e.json)', provides: true, consumes: false },
    { name: 'shop', provides: false, consumes: true, nested: [join(root, 'shop/admin')] },
    { name: 'admin', nested: [] },
  ])
})

test('refuses two sides of one name', () => {
  const config = { provider: { dir: 'api', name: 'web' }, consumers: ['web'] }
  expect(() => findSides({ root: makeFolder(), config, fixtureSource: '' })).toThrow(
    'Two sides are called web.',
  )
})

test.for([
  ['vitest --project unit --ui --coverage -u --reporter verbose', ['--project', 'unit']],
  ['tsc && cross-env A=1 vitest run -c "my config.ts" --dom src', ['--config', 'my config.ts', '--dom']],
  ['npm run unit -- --mode=ci', ['--environment', 'jsdom', '--mode', 'ci']],
  [
    'node node_modules/jest/bin/jest.js --selectProjects a b -i --watch',
    ['--selectProjects', 'a', 'b', '-i'],
  ],
  ['vitest --project a && vitest --project b', []],
  ['cd .. && vitest --config shared.ts', []],
  ['vitest run --root .. api', []],
  ['vitest --project $PROJECT', []],
  ['npm test', []],
] as const)('a side takes from `%s` the flags %j, unless it has args', ([script, args]) => {
  const scripts = { test: script, ...(script.includes('run unit') && { unit: 'vitest --environment jsdom' }) }
  const root = makeFolder({ 'api/package.json': { scripts } })
  const config = { provider: 'api', consumers: [{ dir: 'api', name: 'own', args: ['--bail'] }] }
  expect(findSides({ root, config, fixtureSource: '' }).map((side) => side.args)).toEqual([args, ['--bail']])
})
