import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { isAbsolute, join, relative, sep } from 'node:path'
import { TallystickError } from '../contract/errors.ts'
import { displayPath } from './display-path.ts'
import { extractCommit } from './git/extract-commit.ts'
import { findCommit } from './git/find-commit.ts'
import { linkPackages } from './git/link-packages.ts'
import { type LoadedFixture, loadFixtures } from './load-fixtures.ts'
import type { Workspace } from './open-workspace.ts'

/**
 * The fixtures that another commit had; none, if it had none there. `locate` is given that commit's copy of the
 * root, and by default picks the place where they are now. Neither the work tree nor the index is touched.
 *
 * @example
 * const shipped = await loadFixturesAt('v1.4.0', await openWorkspace(process.cwd()))
 */
export async function loadFixturesAt(
  ref: string,
  { root, fixtureSource }: Workspace,
  locate = async (oldRoot: string): Promise<string> => join(oldRoot, relative(root, fixtureSource)),
): Promise<LoadedFixture[]> {
  const commit = await findCommit(ref, root)
  const { repository } = commit
  if (isOutside(repository, fixtureSource)) {
    throw new TallystickError(
      `Cannot read the fixtures of \`${ref}\`: ${displayPath(fixtureSource)} is outside this git repository. Run this in the one that holds them.`,
    )
  }

  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tallystick-')))
  try {
    const tree = await extractCommit(commit, scratch)
    linkPackages(tree, repository)
    return await loadFrom(tree, join(tree, relative(repository, root)), locate).catch((error) => {
      if (!(error instanceof TallystickError)) throw error
      if (error.message.startsWith('No fixtures found')) return []
      const message = error.message.replaceAll(`${displayPath(tree)}/`, '').replaceAll(tree + sep, '')
      throw new TallystickError(`At \`${ref}\`: ${message}`)
    })
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

async function loadFrom(
  tree: string,
  root: string,
  locate: (root: string) => Promise<string>,
): Promise<LoadedFixture[]> {
  const source = await locate(root)
  if (!existsSync(source)) return []
  // An absolute path, a link or an installed package would give today's fixtures under an old name.
  if (isOutside(tree, realpathSync(source))) {
    throw new TallystickError(
      `${displayPath(source)} leads out of that commit. Give the fixtures' path within the repository.`,
    )
  }
  return loadFixtures(source, root)
}

function isOutside(dir: string, path: string): boolean {
  const way = relative(dir, path)
  return way.split(sep)[0] === '..' || isAbsolute(way)
}
