import { existsSync, lstatSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { globSync } from 'tinyglobby'
import { attempt } from '../contract/errors.ts'
import { realPath } from '../files/paths.ts'
import { readManifest } from '../files/read-manifest.ts'

const PACKAGE_NAME = /^(?:@\w[\w.-]*\/)?\w[\w.-]*$/

/** Lets an extracted commit import packages: the workspace's own from that commit, all others as installed. */
export function linkPackages(tree: string, repository: string): void {
  const folders = globSync('**/package.json', {
    cwd: tree,
    ignore: ['**/node_modules/**'],
    followSymbolicLinks: false,
  })
    .sort()
    .map(dirname)
  const committed = new Map(folders.map((folder) => [nameOf(join(tree, folder)), join(tree, folder)]))

  function targetOf(name: string, installed: string): string {
    const path = relative(repository, installed)
    const isOwn = installed.startsWith(repository + sep) && !path.split(sep).includes('node_modules')
    // The toolkit runs from a build, which no commit holds.
    if (!isOwn || name === 'tallystick') return installed
    return nameOf(join(tree, path)) === name ? join(tree, path) : (committed.get(name) ?? join(tree, path))
  }

  for (const folder of new Set(['.', ...folders])) {
    const modules = join(repository, folder, 'node_modules')
    for (const name of packagesIn(modules)) {
      link(join(tree, folder, 'node_modules', name), targetOf(name, realPath(join(modules, name))))
    }
  }
  // A package that has since been removed or renamed is no longer installed.
  for (const [name, dir] of committed) if (name) link(join(tree, 'node_modules', name), dir)
}

function nameOf(dir: string): string | undefined {
  // A template's manifest need not be JSON, and nothing imports it.
  const name = attempt(() => readManifest(dir).name)
  return typeof name === 'string' && PACKAGE_NAME.test(name) ? name : undefined
}

function packagesIn(modules: string): string[] {
  if (!existsSync(modules)) return []
  return readdirSync(modules)
    .flatMap((name) =>
      name.startsWith('@') ? packagesIn(join(modules, name)).map((each) => `${name}/${each}`) : name,
    )
    .filter((name) => PACKAGE_NAME.test(name) && existsSync(join(modules, name)))
}

function link(path: string, target: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })) return
  mkdirSync(dirname(path), { recursive: true })
  try {
    symlinkSync(target, path, 'junction')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOTSUP') throw error
    // Most fixtures import no package. One that does must fail, and not find another copy further up.
    const reason = `${target} cannot be linked on the temporary folder's drive. Set TMPDIR or TEMP to another.`
    mkdirSync(path, { recursive: true })
    writeFileSync(join(path, 'package.json'), '{ "exports": { ".": "./fail.cjs", "./*": "./fail.cjs" } }')
    writeFileSync(join(path, 'fail.cjs'), `throw new Error(${JSON.stringify(reason)})`)
  }
}
