import { globSync, realpathSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { ROOT } from '../support/root.ts'
import { copyOf, installed, makeFolder } from '../support/workspace.ts'
import { FLOORS, rootManifest, toolkitManifest } from './support/manifests.ts'
import { mustRun, run } from './support/run.ts'
import { expectToScanAndCheck } from './support/scans-and-checks.ts'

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

// Each with the oldest Vite that it takes. Vitest 4 names 6.0.0, but does not start on it.
test.for([
  [`${msw2} ${vitest2} jsdom@26.1.0`, '5.0.0', node20],
  [`${msw2} ${vitest4} jsdom@31.3.0`, '6.0.6', {}],
  [`${msw3} ${vitest3} jsdom@26.1.0`, '5.0.0', {}],
  [`${msw3} ${vitest5} jsdom@31.3.0`, '6.4.0', {}],
] as const)('the tests of the mock, scan and check pass on %s with Vite %s', ([packages, vite, runtime]) => {
  const copies = ['src', 'test', 'vitest.config.ts'].map((path) => [
    path,
    copyOf(join(ROOT, 'packages/tallystick', path)),
  ])
  const cwd = makeFolder({
    'package.json': { type: 'module' },
    'pnpm-workspace.yaml': `overrides: { vite: ${vite} }`,
    ...Object.fromEntries(copies),
  })
  // How npm installs the toolkit is tested elsewhere, and pnpm does this in a fifth of the time.
  const add = [join(ROOT, 'run-pnpm.js'), 'add', '--prefer-offline', '--ignore-scripts']
  mustRun({ cwd }, 'node', ...add, ...packages.split(' '), `vite@${vite}`, inject('tarball'), ...IMPORTED)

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

  expect(viteIn(cwd)).toBe(vite)
  rmSync(join(cwd, 'vitest.config.ts'))
  expectToScanAndCheck(place)
})

// The checkout has each of these, with the newest Vite that it takes.
test.for([
  [2, 5, 'e2e/drift/vitest-2'],
  [3, 7, 'e2e/drift/vitest-3'],
  [4, 8, 'e2e/drift/vitest-4'],
  [5, 8, 'e2e'],
] as const)('scan and check pass on Vitest %i with Vite %i', ([, vite, vitest]) => {
  const cwd = makeFolder({
    'package.json': { type: 'module' },
    ...installed({ vitest, msw: 'e2e', tallystick: 'e2e' }),
  })
  expect(viteIn(cwd)).toMatch(new RegExp(`^${vite}\\.`))
  expectToScanAndCheck({ cwd })
})

/** The version of the Vite that Vitest itself loads. */
function viteIn(cwd: string): string {
  const vitest = realpathSync(join(cwd, 'node_modules/vitest/package.json'))
  return createRequire(vitest)('vite/package.json').version
}
