import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import { TallystickError } from '../contract/errors.ts'
import type { Monorepo } from './find-monorepo.ts'

const NAMES = ['fixtures', 'contract-fixtures']
const FOR_LIBRARIES = /^(packages|libs?|shared)$/

/** The fixtures package's folder: under a glob of the workspace if one can cover it, and never in a stranger's place. */
export function placeFixtures(monorepo: Monorepo): string {
  const parents = monorepo.globs.flatMap((glob) => parentOf(glob) ?? [])
  const parent = parents.find((name) => FOR_LIBRARIES.test(name)) ?? parents[0] ?? 'packages'
  const folders = NAMES.map((name) => posix.join(parent, name))
  const folder = folders.find((candidate) => {
    const dir = join(monorepo.root, candidate)
    if (!existsSync(dir)) return !monorepo.globs.includes(`!${candidate}`)
    return statSync(dir).isDirectory() && (readdirSync(dir).length === 0 || holdsFixtures(join(dir, 'src')))
  })
  if (folder) return folder
  throw new TallystickError(
    `${folders.join(' and ')} are both taken. Write a tallystick.config.ts whose "fixtures" names a free folder, and run init again.`,
  )
}

export function isCovered({ globs, members }: Monorepo, folder: string): boolean {
  return (
    members.some((member) => member.folder === folder) ||
    globs.some((glob) => glob === folder || parentOf(glob) === posix.dirname(folder))
  )
}

export function holdsFixtures(source: string): boolean {
  const stats = statSync(source, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats !== undefined
  return globSync('**/*.fixture.*', { cwd: source, ignore: ['**/node_modules/**'] }).length > 0
}

/** The folder whose every child the glob takes. */
function parentOf(glob: string): string | undefined {
  const match = /^((?:[^*?!{}()[\]/]+\/)*)(?:\*\*?|\*\*\/\*)$/.exec(glob)
  return match ? posix.dirname(`${match[1]}child`) : undefined
}
