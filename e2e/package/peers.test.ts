import { globSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { ROOT } from '../support/root.ts'
import { copyOf, makeFolder } from '../support/workspace.ts'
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
  const copies = ['src', 'test', 'vitest.config.ts'].map((path) => [
    path,
    copyOf(join(ROOT, 'packages/tallystick', path)),
  ])
  const cwd = makeFolder({ 'package.json': { type: 'module' }, ...Object.fromEntries(copies) })
  // How npm installs the toolkit is tested elsewhere, and pnpm does this in a fifth of the time.
  const add = [join(ROOT, 'run-pnpm.js'), 'add', '--prefer-offline', '--ignore-scripts']
  mustRun({ cwd }, 'node', ...add, ...packages.split(' '), ...IMPORTED)

  const place = { cwd, ...runtime }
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
