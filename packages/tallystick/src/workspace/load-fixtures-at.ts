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
 * The fixtures that another commit had where the workspace has them now; none, if it had none there.
 * Neither the work tree nor the index is touched.
 *
 * @example
 * const shipped = await loadFixturesAt('v1.4.0', await openWorkspace(process.cwd()))
 */
export async function loadFixturesAt(
  ref: string,
  { root, fixtureSource }: Workspace,
): Promise<LoadedFixture[]> {
  const commit = await findCommit(ref, root)
  const { repository } = commit
  const source = relative(repository, fixtureSource)
  if (source.split(sep)[0] === '..' || isAbsolute(source)) {
    throw new TallystickError(
      `Cannot read the fixtures of \`${ref}\`: ${displayPath(fixtureSource)} is outside this git repository. Run this in the one that holds them.`,
    )
  }

  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tallystick-')))
  try {
    const tree = await extractCommit(commit, scratch)
    if (!existsSync(join(tree, source))) return []
    linkPackages(tree, repository)
    return await loadFixtures(join(tree, source), join(tree, relative(repository, root))).catch((error) => {
      if (!(error instanceof TallystickError)) throw error
      if (error.message.startsWith('No fixtures found')) return []
      const message = error.message.replaceAll(`${displayPath(tree)}/`, '').replaceAll(tree + sep, '')
      throw new TallystickError(`At \`${ref}\`: ${message}`)
    })
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
