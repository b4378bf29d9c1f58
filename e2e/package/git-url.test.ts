import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { gitUrl } from './support/git-url.ts'
import { FLOORS } from './support/manifests.ts'
import { mustRun } from './support/run.ts'
import { testInstalled } from './support/test-installed.ts'

const home = join(inject('scratch'), 'git')
const place = { cwd: join(home, 'alone'), node: inject('oldestNode') }

testInstalled({
  ...place,
  source: () => gitUrl(join(home, 'repository')),
  peers: [FLOORS.msw2, FLOORS.vitest4],
})

test('npm runs on Node 20 here', () => {
  expect(JSON.parse(mustRun(place, 'npm', 'version', '--json')).node).toBe('20.19.0')
})
