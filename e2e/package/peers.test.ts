import { cpSync, globSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { ROOT } from '../support/root.ts'
import { makeFolder } from '../support/workspace.ts'
import { install } from './support/install.ts'
import { FLOORS, rootManifest, toolkitManifest } from './support/manifests.ts'
import { mustRun, run } from './support/run.ts'

const { msw2, msw3, vitest2, vitest3, vitest4, vitest5 } = FLOORS
const IMPORTED = [
  `cookie@${toolkitManifest.dependencies.cookie}`,
  // The build bundles these, and the tests run on the source.
  ...['@0no-co/graphql.web', 'eventsource-parser'].map(
    (name) => `${name}@${rootManifest.devDependencies[name]}`,
  ),
  'axios@1.22.0',
  'express@5.3.0',
  'happy-dom@21.0.4',
  'ky@2.2.0',
  'supertest@7.3.2',
]

// In these environments MSW fails sound requests by itself, so the mock must say which version to install.
const REFUSED = {
  [`${msw2} ${vitest4}`]: ['happy-dom', 'Install Vitest 4.0.4 or later.'],
  [`${msw3} ${vitest3}`]: ['jsdom', 'Install Vitest 4 or later, or MSW 2.'],
}

// Node 20 has `WebSocket` only behind a flag.
const node20 = { node: inject('oldestNode'), env: { NODE_OPTIONS: '--experimental-websocket' } }

test.for([
  [`${msw2} ${vitest2} jsdom@26.1.0`, node20],
  [`${msw2} ${vitest4} jsdom@31.3.0`, {}],
  [`${msw3} ${vitest3} jsdom@26.1.0`, {}],
  [`${msw3} ${vitest5} jsdom@31.3.0`, {}],
] as const)('the tests of the mock pass on %s', ([packages, runtime]) => {
  const place = { cwd: makeFolder(), ...runtime }
  install(place, ...packages.split(' '), ...IMPORTED)
  for (const path of ['src', 'test', 'vitest.config.ts']) {
    cpSync(join(ROOT, 'packages/tallystick', path), join(place.cwd, path), { recursive: true })
  }
  const [environment, advice] = REFUSED[packages.split(' ', 2).join(' ')] ?? []
  if (advice) {
    const { output } = run(place, 'node_modules/.bin/vitest', 'run', `clients.${environment}`, '--bail=1')
    expect(output).toContain(advice)
    // Vitest 4.0 does not apply `--exclude` to projects.
    for (const file of globSync(`test/**/*.${environment}.test.ts`, place)) rmSync(join(place.cwd, file))
  }
  const output = mustRun(
    place,
    'node_modules/.bin/vitest',
    'run',
    'test/mock/mock-api',
    'test/adapters/vitest/',
    'test/provider/beside-msw',
    'test/provider/matchers',
    'test/provider/supertest',
  )
  expect(output).toMatch(/Tests +\d+ passed \(\d+\)/)
})
