import { join } from 'node:path'
import { inject } from 'vitest'
import { pack } from '../support/pack.ts'
import { rootManifest } from './support/manifests.ts'
import { testInstalled } from './support/test-installed.ts'

const home = join(inject('scratch'), 'tarball')

testInstalled({
  cwd: join(home, 'alone'),
  node: process.execPath,
  source: () => pack(join(home, 'packed')),
  peers: ['msw', 'vitest'].map((name) => `${name}@${rootManifest.devDependencies[name]}`),
})
