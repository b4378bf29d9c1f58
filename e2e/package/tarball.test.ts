import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { makeFolder } from '../support/workspace.ts'
import { copySample, expectToCatchDrift } from './support/catches-drift.ts'
import { install } from './support/install.ts'
import { FLOORS, rootManifest } from './support/manifests.ts'
import { mustRun } from './support/run.ts'
import { testInstalled } from './support/test-installed.ts'

const home = join(inject('scratch'), 'tarball')

testInstalled({
  cwd: join(home, 'alone'),
  node: process.execPath,
  source: () => inject('tarball'),
  peers: ['msw', 'vitest'].map((name) => `${name}@${rootManifest.devDependencies[name]}`),
})

test('catches a drift on the oldest Node, Vitest and MSW', () => {
  const place = { cwd: makeFolder(), node: inject('oldestNode') }
  copySample(place.cwd, 'vitest')
  install(place, inject('tarball'), FLOORS.vitest2, FLOORS.msw2)
  expectToCatchDrift(place)
})

test('installs beside peers that are too old, and leaves them as they are', () => {
  const place = { cwd: makeFolder() }
  install(place, '--package-lock-only', '--save-exact', 'msw@1.3.5', 'vitest@1.6.1')
  install(place, '--package-lock-only', inject('tarball'))
  const { dependencies } = JSON.parse(mustRun(place, 'npm', 'ls', '--package-lock-only', '--json'))
  expect(dependencies).toMatchObject({
    msw: { version: '1.3.5' },
    vitest: { version: '1.6.1' },
    tallystick: {},
  })
})

test('installs beside a TypeScript that the latest MSW would refuse', () => {
  const place = { cwd: makeFolder() }
  install(place, '--package-lock-only', '--save-exact', 'typescript@5.7.3')
  install(place, '--package-lock-only', inject('tarball'))
  const { packages } = JSON.parse(readFileSync(join(place.cwd, 'package-lock.json'), 'utf8'))
  expect(packages).toMatchObject({
    'node_modules/typescript': { version: '5.7.3' },
    'node_modules/tallystick': {},
  })
})
