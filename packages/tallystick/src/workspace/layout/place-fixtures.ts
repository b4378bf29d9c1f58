import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import { TallystickError } from '../../contract/errors.ts'
import { displayPath } from '../../files/paths.ts'
import { isFixtureFile } from '../fixtures/find-fixture-files.ts'
import type { Discovery } from '../sides/discover-sides.ts'
import type { Repository } from '../sides/find-repository.ts'
import type { Dialect, Suite } from './read-suite.ts'

const NAMES = ['fixtures', 'contract-fixtures']
const FOR_LIBRARIES = /^(packages|libs?|shared)$/
const VITEST: Dialect = { isTyped: true, syntax: 'import', isModule: true, tsExtension: '.js' }

/** The folder for the fixtures, from the root. `firstTest` is where the first side would get a new test. */
export function placeFixtures(discovery: Discovery, firstTest: string): string {
  const { repository, configFile, workspace } = discovery
  const { root, globs } = repository
  if (configFile) return displayPath(workspace.fixtureSource, root)
  // A single package has no other to share them with, so its fixtures go where its compiler and runner see its tests.
  if (isSingle(discovery)) {
    // Jest takes every file under `__tests__` for a test.
    return freeFolder(root, posix.dirname(firstTest.replace(/(?<=^|\/)__tests__\/.*/, '_')), '.')
  }
  // The `src` of a package that the sides share: under a glob of the workspace, if one can cover it.
  const parents = globs?.flatMap((glob) => parentOf(glob) ?? []) ?? ['.']
  const parent = parents.find((name) => FOR_LIBRARIES.test(name)) ?? parents[0] ?? 'packages'
  return freeFolder(root, parent, 'src', globs)
}

export function isSingle({ repository, sides }: Discovery): boolean {
  return !repository.globs && sides.every(({ folder }) => folder === '.')
}

/** The package whose `src` the fixtures' folder is, if it is one. */
export function packageFolderOf(source: string): string | undefined {
  const folder = posix.dirname(source)
  return posix.basename(source) === 'src' && folder !== '.' ? folder : undefined
}

/** The first of the usual folders that is free, empty or already holds fixtures. */
function freeFolder(root: string, parent: string, source: string, globs: readonly string[] = []): string {
  const folders = NAMES.map((name) => posix.join(parent, name))
  const folder = folders.find((candidate) => {
    const dir = join(root, candidate)
    if (!existsSync(dir)) return !globs.includes(`!${candidate}`)
    return statSync(dir).isDirectory() && (readdirSync(dir).length === 0 || holdsFixtures(join(dir, source)))
  })
  if (folder) return posix.join(folder, source)
  throw new TallystickError(
    `${folders.join(' and ')} are both taken. Write a tallystick.config.ts whose "fixtures" names a free folder, and run this again.`,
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

/** The dialect that every side can load from `source`. Where there is none, the fixtures are JSON. */
export function sharedDialect(suites: readonly Suite[], source: string): Dialect | undefined {
  const isOutside = packageFolderOf(source) !== undefined
  const strict = suites.filter(({ framework }) => framework !== 'vitest')
  const wanted = strict[0]?.dialect ?? VITEST
  const key = ({ isTyped, syntax, isModule, tsExtension }: Dialect): string =>
    [syntax, isModule, isTyped && tsExtension].join()
  const loads = ({ framework, dialect, importsOutside }: Suite): boolean => {
    if (framework !== 'vitest') return key(dialect) === key(wanted) && (importsOutside || !isOutside)
    // Vitest would run more than this, but a side's compiler would find no types, or reject the path.
    return wanted.isTyped ? wanted.tsExtension !== '.ts' : wanted.syntax === 'import' && !dialect.isTyped
  }
  return suites.every(loads) ? wanted : undefined
}
