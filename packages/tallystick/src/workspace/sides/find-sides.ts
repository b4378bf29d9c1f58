import { basename, dirname, join, resolve, sep } from 'node:path'
import { globSync } from 'tinyglobby'
import { TallystickError } from '../../contract/errors.ts'
import { toArray } from '../../contract/json.ts'
import { displayPath } from '../../files/paths.ts'
import { readScripts } from '../../files/read-manifest.ts'
import type { SideConfig } from '../config.ts'
import type { Workspace } from '../open-workspace.ts'
import { detectRunner, ownRunner } from './detect-runner.ts'
import { importsToolkit } from './packages.ts'
import { scriptFlags } from './script-flags.ts'
import type { Role, Side } from './side.ts'

/** A side as the config lists it. Its default name and what is nested in it depend on the others. */
type ListedSide = Omit<Side, 'name' | 'nested'> & { name?: string | undefined }

/** The providers, then the consumers. `note` is told of packages with tests that are left out. */
export function findSides({ root, config }: Workspace, note: (line: string) => void = () => {}): Side[] {
  const providers = toArray(config.provider ?? (config.api === undefined ? 'apps/api' : [])).map(inFull)
  const providerDirs = providers.map(({ dir }) => resolve(root, dir))
  const consumers = (config.consumers ?? defaultConsumers(root, providerDirs, note)).map(inFull)
  const suites = readSuites({ provider: providers, consumer: consumers }, root)
  const sides = suites.map((side) => ({
    ...side,
    name: side.name ?? nameAmong(side, suites),
    nested: suites.map(({ dir }) => dir).filter((dir) => dir.startsWith(side.dir + sep)),
  }))
  const duplicate = sides.find((side, index) => sides.findIndex(({ name }) => name === side.name) < index)
  if (duplicate === undefined) return sides
  throw new TallystickError(
    `Two sides are called ${duplicate.name}. Give each its own "name" in tallystick.config.ts.`,
  )
}

function inFull(side: string | SideConfig): SideConfig {
  return typeof side === 'string' ? { dir: side } : side
}

/** One suite that is listed twice runs once, in each of its roles. */
function readSuites(listed: Record<Role, SideConfig[]>, root: string): ListedSide[] {
  const suites = new Map<string, ListedSide>()
  for (const role of ['provider', 'consumer'] as const) {
    for (const { dir: path, name, runner: stated, args: configured, command, observe } of listed[role]) {
      const dir = resolve(root, path)
      const runner = command ? 'command' : (stated ?? detectRunner(dir, root) ?? 'vitest')
      const args = configured ?? (command ? [] : scriptFlags(dir, runner))
      const key = JSON.stringify([dir, runner, args, command])
      const side: ListedSide = suites.get(key) ?? {
        dir,
        folder: displayPath(dir, root),
        runner: runner as Side['runner'],
        args,
        ...(command && { command }),
        provides: role === 'provider',
        consumes: false,
      }
      side.name ??= name
      side.consumes ||= role === 'consumer'
      if (observe) side.observed = [...new Set(side.observed).add(role)]
      suites.set(key, side)
    }
  }
  return [...suites.values()]
}

/** The shortest name that tells a side from the others that have none of their own. */
function nameAmong(side: ListedSide, sides: readonly ListedSide[]): string {
  const sameNamed = sides.filter(
    (other) => other !== side && !other.name && basename(other.dir) === basename(side.dir),
  )
  const place = sameNamed.some(({ dir }) => dir !== side.dir) ? side.folder : basename(side.dir)
  const how = side.command ?? side.args.join(' ')
  return how && sameNamed.some(({ dir }) => dir === side.dir) ? `${place} (${how})` : place
}

/** The folders in `apps/` that are clients when the config names none. `note` is told of any other that has tests. */
function defaultConsumers(
  root: string,
  providers: readonly string[],
  note: (line: string) => void,
): string[] {
  const folders = globSync('apps/*/package.json', { cwd: root }).sort().map(dirname)
  return folders.filter((folder) => {
    const dir = join(root, folder)
    if (providers.includes(dir)) return false
    const runner = ownRunner(dir)
    if (runner === 'vitest' || (runner === 'jest' && importsToolkit(dir))) return true
    if (runner === 'jest') {
      note(
        `${folder} is left out, since its Jest tests do not import tallystick. To run them, list it under "consumers".`,
      )
    } else if (readScripts(dir).test !== undefined) {
      note(
        `${folder} is left out, since it has neither Vitest nor Jest. To run its tests, list it under "consumers" with a "command".`,
      )
    }
    return false
  })
}
