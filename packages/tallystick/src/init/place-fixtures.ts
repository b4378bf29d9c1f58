import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import { TallystickError } from '../contract/errors.ts'
import { isFixtureFile } from '../workspace/fixtures/find-fixture-files.ts'
import type { Repository } from '../workspace/sides/discover/find-repository.ts'

const NAMES = ['fixtures', 'contract-fixtures']
const FOR_LIBRARIES = /^(packages|libs?|shared)$/

/** The `src` of a package that the sides share: under a glob of the workspace, if one can cover it. */
export function placeFixturesPackage({ root, globs }: Repository): string {
  const parents = globs?.flatMap((glob) => parentOf(glob) ?? []) ?? ['.']
  const parent = parents.find((name) => FOR_LIBRARIES.test(name)) ?? parents[0] ?? 'packages'
  return freeFolder(root, parent, 'src', globs)
}

/** A single package shares with nobody, so its fixtures go where its compiler and runner see its tests. */
export function placeFixturesBeside(test: string, root: string): string {
  // Jest takes every file under `__tests__` for a test.
  return freeFolder(root, posix.dirname(test.replace(/(?<=^|\/)__tests__\/.*/, '_')), '.')
}

/** Never a stranger's place. */
function freeFolder(root: string, parent: string, source: string, globs: readonly string[] = []): string {
  const folders = NAMES.map((name) => posix.join(parent, name))
  const folder = folders.find((candidate) => {
    const dir = join(root, candidate)
    if (!existsSync(dir)) return !globs.includes(`!${candidate}`)
    return statSync(dir).isDirectory() && (readdirSync(dir).length === 0 || holdsFixtures(join(dir, source)))
  })
  if (folder) return posix.join(folder, source)
  throw new TallystickError(
    `${folders.join(' and ')} are both taken. Write a tallystick.config.ts whose "fixtures" names a free folder, and run init again.`,
  )
}

export function isCovered({ globs = [], members }: Repository, folder: string): boolean {
  return (
    members.some((member) => member.folder === folder) ||
    globs.some((glob) => glob === folder || parentOf(glob) === posix.dirname(folder))
  )
}

export function holdsFixtures(source: string): boolean {
  const stats = statSync(source, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats !== undefined
  return globSync('**/*.fixture{,s}.*', { cwd: source, absolute: true, ignore: ['**/node_modules/**'] }).some(
    isFixtureFile,
  )
}

/** The folder whose every child the glob takes. */
function parentOf(glob: string): string | undefined {
  const match = /^((?:[^*?!{}()[\]/]+\/)*)(?:\*\*?|\*\*\/\*)$/.exec(glob)
  return match ? posix.dirname(`${match[1]}child`) : undefined
}
