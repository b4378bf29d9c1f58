import { existsSync, realpathSync } from 'node:fs'
import { join, sep } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { isObject } from '../../contract/json.ts'
import { ancestors } from '../../files/paths.ts'
import { readManifest } from '../../files/read-manifest.ts'
import type { Side } from '../../workspace/sides/side.ts'

/** How a side's Jest is run. */
export interface Jest {
  /** Its package's folder. */
  dir: string
  /** The folder with its config. */
  cwd: string
  /** Whether that config may cover more than the side. */
  isShared: boolean
  /** Whether it needs `--experimental-vm-modules`. */
  isEsm: boolean
}

const OLDEST = 29
const CONFIG_FLAG = /^(?:-c|--config|--projects|--rootDir)(?:=|$)/
const CONFIG_ENDINGS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json']

/** Throws if the side has no Jest, or one that is too old. */
export function findJest(side: Side, root: string): Jest {
  const homes = ancestors(side.dir).filter((dir) => join(dir, sep).startsWith(join(root, sep)))
  const stated = side.args.some((arg) => CONFIG_FLAG.test(arg)) ? side.dir : homes.find(hasConfig)
  const cwd = stated ?? side.dir
  // In this order, since Jest's command hands over to the Jest that is installed where it is run.
  const installed = [...ancestors(cwd), ...homes]
    .map((dir) => join(dir, 'node_modules', 'jest'))
    .find((dir) => existsSync(dir))
  if (installed === undefined) {
    throw new TallystickError(`Jest is not installed in ${side.folder}. Add it to that package, and install.`)
  }
  const version = String(readManifest(installed).version)
  if (Number.parseInt(version, 10) < OLDEST) {
    throw new TallystickError(
      `${side.folder} has Jest ${version}, and Tallystick needs ${OLDEST} or later. Upgrade it, or give the side a "command" in tallystick.config.ts.`,
    )
  }
  const script = jestScript(side.dir) ?? jestScript(cwd) ?? ''
  const isEsm = script.includes('--experimental-vm-modules')
  return { dir: realpathSync(installed), cwd, isShared: stated !== side.dir, isEsm }
}

function hasConfig(dir: string): boolean {
  const hasFile = CONFIG_ENDINGS.some((ending) => existsSync(join(dir, `jest.config.${ending}`)))
  return hasFile || 'jest' in readManifest(dir)
}

/** The script that runs Jest: `test`, or else the first. */
function jestScript(dir: string): string | undefined {
  const { scripts } = readManifest(dir)
  if (!isObject(scripts)) return undefined
  return [scripts.test, ...Object.values(scripts)].map(String).find((script) => /\bjest\b/.test(script))
}
