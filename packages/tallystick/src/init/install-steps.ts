import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findInstalled, isInstalled, readManifest } from '../files/read-manifest.ts'
import { shellQuote } from '../files/shell-quote.ts'
import { isCovered } from '../workspace/layout/place-fixtures.ts'
import type { Suite } from '../workspace/layout/read-suite.ts'
import type { Repository } from '../workspace/sides/find-repository.ts'
import { dependsOn } from '../workspace/sides/packages.ts'
import type { Plan } from './plan-init.ts'
import { isJestInJsdom } from './test-file.ts'

export interface Step {
  text: string
  /** To be run at the root. */
  command?: string
}

/** What the new tests need, in versions that the user's Node and runners can load. */
export function* installSteps({ repository, suites, fixturesPackage, files }: Plan): Generator<Step> {
  const { root, globs } = repository
  const manager = managerOf(repository).name
  if (globs && fixturesPackage && !isCovered(repository, fixturesPackage.folder)) {
    const list = manager === 'pnpm' ? '"packages" in pnpm-workspace.yaml' : '"workspaces" in package.json'
    yield { text: `Add ${fixturesPackage.folder} to ${list}.` }
  }
  if (existsSync(join(root, '.pnp.cjs'))) {
    yield {
      text: "Tallystick finds your test runner in node_modules, so turn Plug'n'Play off:",
      command: 'yarn config set nodeLinker node-modules',
    }
  }

  // A workspace installs at its root for all. Without one, each package has its own.
  const homeOf = ({ side }: Suite): string => (globs ? '.' : side.folder)
  let installs = false
  for (const home of new Set(suites.map(homeOf))) {
    const { name, add } = managerOf(repository, home)
    const missing = missingFor(
      suites.filter((suite) => homeOf(suite) === home),
      name === 'yarn',
    )
    if (missing.length === 0) continue
    installs = true
    const whose = home === '.' ? 'the tests' : `the tests of ${home}`
    yield { text: `Install what ${whose} need:`, command: [add, ...missing].join(' ') }
  }
  if (globs && !installs && files.some(({ role, exists }) => role === 'package' && !exists)) {
    yield { text: 'Put the new package in the lockfile:', command: `${manager} install` }
  }

  for (const suite of suites.filter(({ side }) => side.consumes)) {
    const { dir, folder } = suite.side
    const version = findInstalled('msw', dir)?.version
    if (!version) continue
    const isPast = (other: string): boolean => version.localeCompare(other, 'en', { numeric: true }) > 0
    const isCommonJsJest = suite.framework === 'jest' && !suite.dialect.isModule
    // A team that has Jest compile its dependencies can load a later one.
    const isTooNew = isCommonJsJest && isPast('3') && !suite.config.text.includes('transformIgnorePatterns')
    if (isPast('2.2') && !isTooNew) continue
    yield {
      text: `The new test of ${folder} cannot load its MSW ${version}. Move it to msw${mswVersion([suite]) || '@3'}.`,
    }
  }
}

function missingFor(suites: readonly Suite[], isYarn: boolean): string[] {
  const clients = suites.filter(({ side }) => side.consumes)
  const vitest = suites.filter(({ framework }) => framework === 'vitest')
  const jest = suites.filter(({ framework }) => framework === 'jest')
  const apis = suites.filter(({ side }) => side.provides)
  const needs: [name: string, version: string, by: readonly Suite[]][] = [
    // Vite is a peer of Vitest, and Yarn installs no peers.
    ['vite', '', isYarn ? vitest.filter((suite) => lacks(suite, 'vitest')) : []],
    ['vitest', isNode20() ? '@4' : '', vitest],
    ['msw', mswVersion(clients), clients],
    ['jest-fixed-jsdom', '', clients.filter(isJestInJsdom)],
    ['@jest/globals', jestVersion(suites), jest.filter(({ hasGlobals }) => !hasGlobals)],
    ['@nestjs/testing', '', apis.filter(({ member }) => dependsOn(member, '@nestjs/core'))],
  ]
  return needs
    .filter(([name, , by]) => by.some((suite) => lacks(suite, name)))
    .map(([name, version]) => name + version)
}

/** What a package lists is not named again, since that would move it to the latest version. */
function lacks({ side, member }: Suite, name: string): boolean {
  return !dependsOn(member, name) && !isInstalled(name, side.dir)
}

function mswVersion(clients: readonly Suite[]): string {
  // MSW 3 is only an ES module.
  return isNode20() || clients.some(({ framework, dialect }) => framework === 'jest' || !dialect.isModule)
    ? '@2'
    : ''
}

/** The latest Vitest and MSW have dropped it. */
function isNode20(): boolean {
  return process.versions.node.startsWith('20.')
}

function jestVersion(suites: readonly Suite[]): string {
  const major = suites.map(({ side }) => findInstalled('jest', side.dir)?.version.split('.')[0]).find(Boolean)
  return major ? `@${major}` : ''
}

/** Commands for one package, as they are typed at the root. */
interface PackageManager {
  name: 'npm' | 'pnpm' | 'yarn'
  add: string
  exec: string
}

export function managerOf({ root, globs }: Repository, folder = '.'): PackageManager {
  const dir = join(root, folder)
  const has = (...files: string[]): boolean => files.some((file) => existsSync(join(dir, file)))
  const { packageManager } = readManifest(dir)
  const declared = typeof packageManager === 'string' ? packageManager : undefined
  const at = (flag: string): string => (folder === '.' ? '' : ` ${flag} ${shellQuote(folder)}`)

  if (has('pnpm-workspace.yaml') || (declared?.startsWith('pnpm@') ?? has('pnpm-lock.yaml'))) {
    return { name: 'pnpm', add: `pnpm${at('-C')} add -D${globs ? ' -w' : ''}`, exec: `pnpm${at('-C')} exec` }
  }
  if (declared?.startsWith('yarn@') ?? has('yarn.lock', '.yarnrc.yml')) {
    // Yarn 1 wants `-W` at a workspace's root, and later versions reject it.
    const isModern = has('.yarnrc.yml') || /^yarn@(?!1\.)/.test(declared ?? '')
    const yarn = `yarn${at('--cwd')}`
    return { name: 'yarn', add: `${yarn} add -D${globs && !isModern ? ' -W' : ''}`, exec: yarn }
  }
  return { name: 'npm', add: `npm install${at('--prefix')} -D`, exec: `npx${at('--prefix')}` }
}
