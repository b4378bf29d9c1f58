import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ancestors } from '../files/ancestors.ts'
import { readManifest } from '../files/read-manifest.ts'
import type { Manager } from './find-monorepo.ts'
import { isCovered } from './place-fixtures.ts'
import type { Plan } from './plan-init.ts'

export interface Step {
  text: string
  /** To be run at the root. */
  command?: string
}

const ADD = { npm: 'npm install -D', pnpm: 'pnpm add -D -w', yarn: 'yarn add -D' }
const EXEC = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn' }

/** What is left to do, in order. */
export function nextSteps(plan: Plan): Step[] {
  const { root, manager } = plan.monorepo
  const preparations = [...installSteps(plan), ...collisionSteps(plan), ...providerSteps(plan)]
  // Where it is not installed, `npx tallystick` would fetch whatever has that name in the registry.
  if (!isInstalled('tallystick', root)) {
    const text = 'Add Tallystick to the root package, as "Install" in its README says. Then run init again.'
    return [...preparations, { text }]
  }
  return [
    ...preparations,
    { text: 'Run both sides against the fixtures:', command: `${EXEC[manager]} tallystick check` },
    { text: 'See which side notices each change:', command: `${EXEC[manager]} tallystick drift` },
    ...adoptionSteps(plan),
  ]
}

function* installSteps({ monorepo, provider, consumers, fixturesPackage, files }: Plan): Generator<Step> {
  const { root, manager } = monorepo
  const isNew = files.some(({ role, exists }) => role === 'package' && !exists)
  if (fixturesPackage && !isCovered(monorepo, fixturesPackage.folder)) {
    const list = manager === 'pnpm' ? '"packages" in pnpm-workspace.yaml' : '"workspaces" in package.json'
    yield { text: `Add ${fixturesPackage.folder} to ${list}.` }
  }
  if (existsSync(join(root, '.pnp.cjs'))) {
    yield {
      text: "Tallystick finds Vitest in node_modules, so turn Plug'n'Play off:",
      command: 'yarn config set nodeLinker node-modules',
    }
  }
  const needsAdapter =
    provider.dependencies.includes('hono') && !isInstalled('@hono/node-server', provider.dir)
  // Their latest versions have dropped Node 20.
  const [vitest, msw] = process.versions.node.startsWith('20.') ? ['vitest@4', 'msw@2'] : ['vitest', 'msw']
  // Vite is a peer of Vitest, and Yarn installs no peers.
  const runner = manager === 'yarn' && !isInstalled('vite', root) ? ['vite', vitest] : [vitest]
  const missing = [
    ...([provider, ...consumers].every(({ dir }) => isInstalled('vitest', dir)) ? [] : runner),
    ...(isInstalled('msw', root) ? [] : [msw]),
    ...(needsAdapter ? ['@hono/node-server'] : []),
  ]
  if (missing.length > 0) {
    yield { text: 'Install what the tests need:', command: [addCommand(manager, root), ...missing].join(' ') }
  } else if (isNew) {
    yield { text: 'Put the new package in the lockfile:', command: `${manager} install` }
  }
}

/** A test that is older than the fixture cannot be one that `init` wrote. */
function* collisionSteps({ files }: Plan): Generator<Step> {
  if (files.some(({ path, exists }) => exists && path.endsWith('/health.fixture.ts'))) return
  for (const { path, role, exists } of files) {
    if (!exists || (role !== 'provider' && role !== 'consumer')) continue
    yield { text: `${path} was there already. Rename it and run init again, or test the fixture in it.` }
  }
}

function* providerSteps({ files, found, provider }: Plan): Generator<Step> {
  const test = files.find(({ role, exists }) => role === 'provider' && !exists)
  if (!test) return
  if ('obstacle' in found) {
    yield { text: `Pass your app to provider() in ${test.path}, which fails until then. ${found.obstacle}` }
  } else if (found.app.mayListen) {
    yield { text: `${test.path} imports ${found.app.file}, which can listen. See that an import does not.` }
  }
  yield {
    text: `Have ${provider.folder} answer GET /api/health with { "status": "ok" }, or edit the fixture.`,
  }
}

function* adoptionSteps({ files, fixturesPackage, monorepo }: Plan): Generator<Step> {
  const tests = files.filter(({ role, exists }) => role === 'consumer' && !exists).map(({ path }) => path)
  if (tests.length === 0) return
  yield { text: `Call your app's own code in place of the stand-in in ${tests.join(', ')}.` }
  if (!fixturesPackage) return
  const entry = `"${fixturesPackage.name}": "${monorepo.manager === 'pnpm' ? 'workspace:*' : '*'}"`
  yield { text: `Add ${entry} to each side's devDependencies, so that a task cache sees fixtures change.` }
}

/** Yarn 1 wants `-W` at the root, and later versions refuse it. */
function addCommand(manager: Manager, root: string): string {
  const isModern =
    existsSync(join(root, '.yarnrc.yml')) || /^yarn@(?!1\.)/.test(String(readManifest(root).packageManager))
  return manager === 'yarn' && !isModern ? `${ADD.yarn} -W` : ADD[manager]
}

function isInstalled(name: string, dir: string): boolean {
  return ancestors(dir).some((ancestor) => existsSync(join(ancestor, 'node_modules', name)))
}
