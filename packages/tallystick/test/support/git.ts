import { execFileSync } from 'node:child_process'

const SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false']

export function git(cwd: string, ...args: string[]): string {
  const options = SETTINGS.flatMap((setting) => ['-c', setting])
  return execFileSync('git', [...options, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' })
}

/** Commits all that is in a folder, making it a repository first if need be. */
export function commitAll(dir: string): void {
  git(dir, 'init')
  git(dir, 'add', '.')
  git(dir, 'commit', '--allow-empty', '-m', 'Change')
}
