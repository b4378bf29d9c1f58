import { existsSync, statSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { attempt } from '../../contract/errors.ts'
import { displayPath } from '../../files/paths.ts'
import { isTestFile } from '../sides/packages.ts'
import type { Suite } from './read-suite.ts'
import { valuesOf } from './runner-config.ts'

const TEST_FOLDERS = ['test', 'tests', '__tests__']
const SUFFIXES = [
  '.test',
  '.spec',
  '.e2e-spec',
  '.e2e.test',
  '.integration.test',
  '.unit.test',
  '-test',
  '_test',
]

interface Scope {
  /** What the globs start from. */
  base: string
  globs: string[]
  /** The folder that is searched, if it is not `base`. */
  within?: string | undefined
}

/** A path from the root for a new test, which the side's runner picks up. */
export function placeTest(suite: Suite, name: string): string {
  const { side, config, dialect, framework } = suite
  const extension = dialect.isTyped ? 'ts' : 'js'
  // Out of the way of a runner that would not understand it.
  if (!framework) return posix.join(side.folder, `contract/${name}.check.${extension}`)

  const scope = framework === 'jest' ? jestScope(suite) : scopeOf(suite)
  const ignored = valuesOf(config, 'testPathIgnorePatterns').map((source) => source.replace('<rootDir>', ''))
  const paths = candidates(suite, scope, name, extension)
  const open = paths.filter((path) => !ignored.some((source) => matches(source, side.dir, path)))
  return posix.join(side.folder, open.find((path) => path.endsWith(extension)) ?? open[0] ?? paths[0] ?? '')
}

/** From the side's folder: the paths that the config's patterns take, or else those that every runner's defaults do. */
function candidates(
  suite: Suite,
  { base, globs, within = '.' }: Scope,
  name: string,
  extension: string,
): string[] {
  const { side, config, sources } = suite
  const inSide = (path: string): string => displayPath(resolve(base, path), side.dir)
  const home = inSide(within).startsWith('..') ? '.' : inSide(within)
  const usual = usualFolder(suite, home)

  const testFolder = displayPath(resolve(side.dir, usual), base)
  const byGlob = globs
    .filter((glob) => glob.includes('*') && !glob.startsWith('!'))
    .map((glob) => inSide(exampleOf(narrow(glob, displayPath(side.dir, base)), testFolder, name, extension)))
    .filter((path) => /^[\w./ -]+\.[cm]?[jt]sx?$/.test(path) && !/-d\.ts$|\.\.\//.test(path))
    .map((path) => (path.startsWith(`${home}/`) ? path : posix.join(home, path)))
  const regexes = valuesOf(config, 'testRegex')
  const others = [...TEST_FOLDERS, 'src'].map((folder) => posix.join(home, folder))
  const byRegex = [...new Set([usual, ...sources.filter(isTestFile).map(posix.dirname), ...others])]
    .flatMap((folder) => SUFFIXES.map((suffix) => posix.join(folder, `${name}${suffix}.${extension}`)))
    .filter((path) => regexes.some((source) => matches(source, side.dir, path)))

  const stated = [...byGlob, ...byRegex]
  return stated.length > 0
    ? stated
    : [usual, ...others].map((folder) => `${folder}/${name}.test.${extension}`)
}

/** Tests that are beside their source have it in their tsconfig, and its aliases with it. */
function usualFolder({ side, sources, framework }: Suite, home: string): string {
  const own = TEST_FOLDERS.find((folder) => existsSync(join(side.dir, home, folder)))
  if (own) return posix.join(home, own)
  if (home !== '.') return framework === 'jest' ? home : `${home}/test`
  return sources.some((file) => file.startsWith('src/') && isTestFile(file)) ? 'src' : 'test'
}

function jestScope({ config }: Suite): Scope {
  const read = (key: string): string[] => valuesOf(config, key).map((path) => path.replace('<rootDir>', '.'))
  const roots = read('roots')
  return {
    base: resolve(config.dir, read('rootDir')[0] ?? '.'),
    globs: read('testMatch'),
    within: roots.find((root) => root.includes('test')) ?? roots[0],
  }
}

function scopeOf({ side, config, framework }: Suite): Scope {
  if (framework === 'vitest') {
    const paths = config.dir === side.dir ? valuesOf(config, '(?:dir|root)') : []
    // Coverage and dependencies have an `include` too.
    const globs = valuesOf(config, 'include').filter((glob) => /(\b|_)(test|spec)s?(\b|_)/.test(glob))
    return { base: resolve(config.dir, paths.find((path) => !/^\/|\.\./.test(path)) ?? '.'), globs }
  }
  const specs = valuesOf(config, 'spec').filter((word) => /^[\w.*]/.test(word))
  const isFolder = (word: string): boolean =>
    statSync(join(side.dir, word), { throwIfNoEntry: false })?.isDirectory() === true
  const folder = specs.find(isFolder) ?? (framework === 'mocha' ? 'test' : undefined)
  return { base: side.dir, globs: [...specs, ...(folder ? [`${folder}/*.test.*`] : [])] }
}

/** Jest tests its patterns on the whole path. It reports an invalid one itself. */
function matches(source: string, dir: string, path: string): boolean {
  const pattern = attempt(() => new RegExp(source))
  return pattern?.test(posix.join(dir.replaceAll('\\', '/'), path)) ?? false
}

/** A glob of the root's config, with the wildcards that lead to the side filled in. */
function narrow(glob: string, folder: string): string {
  if (folder === '.' || folder.startsWith('..')) return glob
  const steps = folder.split('/')
  return glob
    .replace(/^\.\//, '')
    .split('/')
    .map((step, depth) => (step === '*' && steps[depth]) || step)
    .join('/')
    .replace(/^\*\*\/(?=.*\/)/, `${folder}/`)
}

/** A path that the glob matches. */
function exampleOf(glob: string, testFolder: string, name: string, extension: string): string {
  const pick = (_: string, list: string): string => {
    const choices = list.split(/[,|]/)
    return choices.find((choice) => [extension, extension[0], 'test'].includes(choice)) ?? choices[0] ?? ''
  }
  return glob
    .replace('?(*.)', '*.')
    .replace(/\?\([^)]*\)/g, '')
    .replace(/\[(jt|tj)\]/g, extension.charAt(0))
    .replace(/\{([^}]*)\}/g, pick)
    .replace(/[@+]?\(([^)]*)\)/g, pick)
    .replace(/^(\.\/)?\*\*\/(?=[^/]*$)/, `${testFolder}/`)
    .replaceAll('**/', '')
    .replace(/\.\*$/, `.${extension}`)
    .replace(/\*+/g, name)
}
