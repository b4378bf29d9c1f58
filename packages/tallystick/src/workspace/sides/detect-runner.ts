import { dirname } from 'node:path'
import { globSync } from 'tinyglobby'
import { isObject } from '../../contract/json.ts'
import { ancestors } from '../../files/paths.ts'
import { readManifest, readScripts } from '../../files/read-manifest.ts'
import type { SideConfig } from '../config.ts'
import { type Member, testScript } from './packages.ts'
import { flagsOfRole } from './script-flags.ts'
import type { Role } from './side.ts'

/** In order of preference, for a package that has both. */
const RUNNERS = ['vitest', 'jest'] as const

type RunnerName = (typeof RUNNERS)[number]

/** Tools that run in a browser or only read code: a package with nothing else has yet to choose a runner. */
const NO_UNIT_RUNNER = /^(playwright|cypress|echo|exit|true|tsc|eslint|turbo|nx|lerna)\b/
const OTHER_RUNNER = /\b(mocha|ava|tap|jasmine|uvu|(bun|ng|react-scripts) test)\b|\s--test\b/
const JEST_CONFIG = /\bjest\b.*\s(?:--config|-c)[= ]["']?(?:\.\/)?([^\s"']+)/

/** The runner that a package names itself: as a dependency, in a script, or by a config. */
export function ownRunner(dir: string): RunnerName | undefined {
  const manifest = readManifest(dir)
  const { dependencies, devDependencies } = manifest
  // Where a runner is hoisted to the root, only a script or a config names it.
  const commands = Object.values(readScripts(dir)).join('\n')
  const isNamed = (name: RunnerName): boolean =>
    [manifest, dependencies, devDependencies].some((keys) => isObject(keys) && name in keys) ||
    new RegExp(`\\b${name}\\b`).test(commands)
  return (
    RUNNERS.find(isNamed) ?? RUNNERS.find((name) => globSync(`${name}.config.*`, { cwd: dir }).length > 0)
  )
}

/** A package's own runner, or else that of the nearest folder above it, up to the root. */
export function detectRunner(dir: string, root: string): RunnerName | undefined {
  const isBelowRoot = ancestors(dir).indexOf(root) > 0
  return ownRunner(dir) ?? (isBelowRoot ? detectRunner(dirname(dir), root) : undefined)
}

/** How a package's tests are run, as the config would say it. A package in both roles is one suite, unless its script runs two. */
export function describeSuite(member: Member, root: string, role: Role, isApi: boolean): SideConfig {
  const { dir, folder, scripts } = member
  const script = testScript(member) ?? ''
  const runner = detectRunner(dir, root)
  const isForeign = OTHER_RUNNER.test(script) || (script && !NO_UNIT_RUNNER.test(script) && !runner)
  if (isForeign && !/\b(vitest|jest)\b/.test(script)) {
    const command = script.replace(/\breact-scripts test\b(?!.*--watchAll=false)/, '$& --watchAll=false')
    return { dir: folder, command }
  }
  // A package may have Vitest installed and still run its tests with Jest.
  const runsJest = runner === 'vitest' && /\bjest\b/.test(script) && !/\bvitest\b/.test(script)
  const isJest = runner === 'jest' || runsJest
  const args = flagsOfRole(dir, isJest ? 'jest' : 'vitest', role)
  const side: SideConfig = { dir: folder, ...(runsJest && { runner: 'jest' }), ...(args && { args }) }
  if (args || !isJest) return side
  // The tests that reach an API over HTTP often have a config of their own.
  const commands = isApi ? [scripts['test:e2e'], scripts['test:integration']] : []
  const config = commands.map((command) => JEST_CONFIG.exec(command ?? '')?.[1]).find(Boolean)
  return config ? { ...side, args: ['--config', config] } : side
}
