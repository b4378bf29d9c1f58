import { statSync } from 'node:fs'
import { TallystickError } from '../../contract/errors.ts'

/** A folder with a test suite. A full-stack app is one side in both roles. */
export interface Side {
  name: string
  dir: string
  /** `dir` relative to the root, with forward slashes. */
  folder: string
  runner: 'vitest' | 'jest' | 'command'
  /** For the runner's command line. */
  args: readonly string[]
  /** A shell command, when that is the runner. */
  command?: string
  /** The folders of other sides that lie inside this one. Their tests are not this side's. */
  nested: readonly string[]
  provides: boolean
  consumes: boolean
}

/** Refuses a side whose folder is not there, before any time is spent on the others. */
export function assertRunnable(side: Side): void {
  if (statSync(side.dir, { throwIfNoEntry: false })?.isDirectory()) return
  const key = side.provides ? 'provider' : 'consumers'
  throw new TallystickError(`There is no folder ${side.folder}. Set "${key}" in tallystick.config.ts.`)
}
