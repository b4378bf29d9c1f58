import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { rootManifest, toolkitManifest } from '../package/support/manifests.ts'
import { ROOT } from '../support/root.ts'

test.for([
  'name',
  'version',
  'description',
  'license',
  'type',
  'sideEffects',
  'engines',
  'bin',
  'exports',
  'typesVersions',
  'files',
  'dependencies',
  'peerDependenciesMeta',
])('an install from git and the tarball have the same %s', (field) => {
  const fromRoot = JSON.stringify(rootManifest[field]).replaceAll('packages/tallystick/', '')
  expect(JSON.parse(fromRoot)).toEqual(toolkitManifest[field])
})

test('neither manifest has a peer that npm would resolve', () => {
  expect([rootManifest.peerDependencies, toolkitManifest.peerDependencies]).toEqual([undefined, undefined])
})

test('the root manifest has no version that npm cannot read', () => {
  expect(JSON.stringify(rootManifest)).not.toMatch(/"(catalog|workspace):/)
})

test('pnpm holds engines to the Node that the scripts run on', () => {
  const [, version] =
    /^nodeVersion: (.*)/m.exec(readFileSync(join(ROOT, 'pnpm-workspace.yaml'), 'utf8')) ?? []
  expect(rootManifest.devDependencies.node).toBe(`npm:node@${version}`)
})

test('the tarball has the licence of the repository', () => {
  const licence = (folder: string) => readFileSync(join(ROOT, folder, 'LICENSE'), 'utf8')
  expect(licence('packages/tallystick')).toBe(licence('.'))
})
