import { cpSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ROOT } from '../../support/root.ts'
import { mustRun } from './run.ts'

const IGNORED = new Set(['.git', 'node_modules', 'dist', '.turbo', '.data'])

/** Commits the work tree to a new repository in `folder`, so that changes are tested before they are committed. */
export function gitUrl(folder: string) {
  cpSync(ROOT, folder, { recursive: true, filter: (path) => path === ROOT || !IGNORED.has(basename(path)) })
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args: string[]) =>
    mustRun({ cwd: folder }, 'git', ...settings.flatMap((each) => ['-c', each]), ...args)
  git('init')
  git('add', '.')
  git('commit', '--message=Snapshot')
  return `git+${pathToFileURL(folder)}`
}
