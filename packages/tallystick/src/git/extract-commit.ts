import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { TallystickError } from '../contract/errors.ts'
import type { Commit } from './find-commit.ts'
import { runGit } from './run-git.ts'

/** Writes a commit's files below `scratch`, through an index of its own. Resolves to their folder. */
export async function extractCommit({ repository, id }: Commit, scratch: string): Promise<string> {
  const tree = join(scratch, 'tree')
  mkdirSync(tree)
  const env = { GIT_INDEX_FILE: join(scratch, 'index'), GIT_LFS_SKIP_SMUDGE: '1' }
  // Each of these would leave out files, write in `.git`, or run the user's hooks.
  const settings = [
    'sparseCheckout=false',
    'splitIndex=false',
    'fsmonitor=',
    `hooksPath=${join(scratch, 'none')}`,
  ]
  const options = settings.flatMap((setting) => ['-c', `core.${setting}`])
  for (const command of [
    ['read-tree', id],
    ['checkout-index', '--all', `--prefix=${tree}/`],
  ]) {
    const { ok, text } = await runGit([...options, ...command], repository, env)
    if (!ok) throw new TallystickError(`Git could not read the files of commit ${id}.\n${text}`)
  }
  return tree
}
