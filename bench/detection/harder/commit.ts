import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Edit } from './changes/change.ts'

/** A copy of the sample on disk, whose edits stand uncommitted on top of its parent's. */
export interface Commit {
  dir: string
  /** Every edit since the unchanged sample. */
  edits: Edit[]
  parent?: Commit
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tallystick-harder-')))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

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
  const root = mkdtempSync(join(scratch, 'copy-'))
  const dir = join(root, 'harder/sample')
  for (const folder of ['system', 'setups', 'harder/sample'])
    cpSync(join(import.meta.dirname, '..', folder), join(root, folder), { recursive: true })
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }')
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
