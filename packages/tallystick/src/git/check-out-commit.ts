import { existsSync, mkdirSync } from 'node:fs'
import { isAbsolute, join, relative, sep } from 'node:path'
import { TallystickError } from '../contract/errors.ts'
import { setCommit } from '../files/guard-exit.ts'
import { displayPath, isInside, realPath } from '../files/paths.ts'
import { withScratch } from '../process/supervisor.ts'
import { linkPackages } from './link-packages.ts'
import { runGit } from './run-git.ts'

interface Commit {
  /** As the user wrote it. */
  ref: string
  id: string
  /** The top of the work tree. */
  repository: string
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
  if (commit.ok) return { ref, id: commit.text, repository: realPath(top.text) }

  const shallow = await runGit(['rev-parse', '--is-shallow-repository'], dir)
  const advice =
    shallow.text === 'true'
      ? 'This clone is shallow: run `git fetch --unshallow`, or check out with `fetch-depth: 0` in CI.'
      : 'Check its spelling, or run `git fetch`.'
  throw new TallystickError(`Git knows no commit \`${ref}\`. ${advice}`)
}

/**
 * Runs `work` as if the commit were checked out: in a temporary copy of its files, whose top is `tree`. Neither the
 * work tree nor the index is touched. The current folder is the whole process's, so nothing else may run meanwhile.
 */
export function inCheckout<T>(commit: Commit, dir: string, work: (tree: string) => Promise<T>): Promise<T> {
  return withScratch(async (scratch) => {
    const tree = await extractCommit(commit, scratch)
    linkPackages(tree, commit.repository)
    const leave = enter(tree, commit, dir)
    try {
      return await work(tree)
    } catch (error) {
      if (!(error instanceof TallystickError)) throw error
      throw new TallystickError(`At \`${commit.ref}\`: ${error.message.replaceAll(tree + sep, '')}`)
    } finally {
      leave()
    }
  })
}

/**
 * Users' code finds its files from the current folder, or from a variable such as `INIT_CWD`, so both are pointed at
 * the copy. `dir` replaces a current folder that is outside the repository. Returns what undoes it all.
 */
function enter(tree: string, { ref, repository }: Commit, dir: string): () => void {
  const [cwd, env] = [process.cwd(), { ...process.env }]
  const inCopy = (path: string): string => join(tree, relative(repository, path))
  const folder = inCopy(isInside(repository, cwd) ? cwd : dir)
  mkdirSync(folder, { recursive: true })
  process.chdir(folder)
  for (const [name, value = ''] of Object.entries(env)) {
    if (isAbsolute(value) && existsSync(value) && isInside(repository, realPath(value))) {
      const copy = inCopy(realPath(value))
      if (existsSync(copy)) process.env[name] = copy
    }
  }
  setCommit(ref)
  return () => {
    setCommit(undefined)
    process.chdir(cwd)
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name]
    Object.assign(process.env, env)
  }
}

/** Writes a commit's files below `scratch`, through an index of its own. Resolves to their folder. */
async function extractCommit({ repository, id }: Commit, scratch: string): Promise<string> {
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
