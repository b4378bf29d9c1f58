import { execFileSync } from 'node:child_process'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { copyOf, makeFolder, onExit } from '../../../packages/tallystick/test/support/make-folder.ts'
import type { Edit } from './changes/change.ts'

/** A copy of the sample on disk, whose edits stand uncommitted on top of its parent's. */
export interface Commit {
  dir: string
  /** Every edit since the unchanged sample. */
  edits: Edit[]
  parent?: Commit
}

function apply(dir: string, edits: Edit[]): void {
  for (const [file, from, to] of edits) {
    const parts = readFileSync(join(dir, file), 'utf8').split(from)
    if (parts.length !== 2)
      throw new Error(
        `A change needs ${from} once in sample/${file}, but found it ${parts.length - 1} times.`,
      )
    writeFileSync(join(dir, file), parts.join(to))
  }
}

export function makeCommit(edits: Edit[], parent?: Commit): Commit {
  const copies = ['system', 'setups', 'harder/sample'].map((name) => [
    name,
    copyOf(join(import.meta.dirname, '..', name)),
  ])
  const root = makeFolder({ ...Object.fromEntries(copies), 'package.json': { type: 'module' } }, onExit)
  const dir = join(root, 'harder/sample')
  const inherited = parent?.edits ?? []
  apply(dir, inherited)

  // In a hook, GIT_DIR would point these commands at the real repository.
  const env = { PATH: process.env.PATH }
  const git = (...args: string[]) => execFileSync('git', args, { cwd: root, env, stdio: 'pipe' })
  git('init')
  git('add', '.')
  git('-c', 'user.name=bench', '-c', 'user.email=bench@example.com', 'commit', '-m', 'Before')

  symlinkSync(join(import.meta.dirname, '../../node_modules'), join(root, 'node_modules'), 'junction')
  apply(dir, edits)
  return { dir, edits: [...inherited, ...edits], parent }
}
