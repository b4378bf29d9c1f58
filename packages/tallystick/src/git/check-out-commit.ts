import { mkdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { TallystickError } from '../contract/errors.ts'
import { displayPath } from '../files/paths.ts'
import { runGit } from './run-git.ts'

export interface Commit {
  /** The top of the work tree. */
  repository: string
  id: string
}

/** The commit that a ref names, in the repository around a folder. */
export async function findCommit(ref: string, dir: string): Promise<Commit> {
  const top = await runGit(['rev-parse', '--show-toplevel'], dir)
  if (!top.ok) {
    throw new TallystickError(
      `Cannot read \`${ref}\`: ${displayPath(dir)} is not in a git repository that git will open. Run this in a clone.\n${top.text}`,
    )
  }
  // No ref starts with a dash, which git would read as an option, or with a caret, which negates one.
  if (!/^[^-^]/.test(ref))
    throw new TallystickError(`\`${ref}\` is not a git ref. Give a branch, a tag or a commit.`)
  const commit = await runGit(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`], dir)
  if (commit.ok) return { repository: realpathSync(top.text), id: commit.text }

  const shallow = await runGit(['rev-parse', '--is-shallow-repository'], dir)
  const advice =
    shallow.text === 'true'
      ? 'This clone is shallow: run `git fetch --unshallow`, or check out with `fetch-depth: 0` in CI.'
      : 'Check its spelling, or run `git fetch`.'
  throw new TallystickError(`Git knows no commit \`${ref}\`. ${advice}`)
}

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
