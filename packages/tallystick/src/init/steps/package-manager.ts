import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest } from '../../files/read-manifest.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import type { Repository } from '../../workspace/sides/discover/find-repository.ts'

/** Commands for one package, as they are typed at the root. */
interface PackageManager {
  name: 'npm' | 'pnpm' | 'yarn'
  add: string
  exec: string
}

export function managerOf({ root, globs }: Repository, folder = '.'): PackageManager {
  const dir = join(root, folder)
  const has = (...files: string[]): boolean => files.some((file) => existsSync(join(dir, file)))
  const { packageManager } = readManifest(dir)
  const declared = typeof packageManager === 'string' ? packageManager : undefined
  const at = (flag: string): string => (folder === '.' ? '' : ` ${flag} ${shellQuote(folder)}`)

  if (has('pnpm-workspace.yaml') || (declared?.startsWith('pnpm@') ?? has('pnpm-lock.yaml'))) {
    return { name: 'pnpm', add: `pnpm${at('-C')} add -D${globs ? ' -w' : ''}`, exec: `pnpm${at('-C')} exec` }
  }
  if (declared?.startsWith('yarn@') ?? has('yarn.lock', '.yarnrc.yml')) {
    // Yarn 1 wants `-W` at a workspace's root, and later versions refuse it.
    const isModern = has('.yarnrc.yml') || /^yarn@(?!1\.)/.test(declared ?? '')
    const yarn = `yarn${at('--cwd')}`
    return { name: 'yarn', add: `${yarn} add -D${globs && !isModern ? ' -W' : ''}`, exec: yarn }
  }
  return { name: 'npm', add: `npm install${at('--prefix')} -D`, exec: `npx${at('--prefix')}` }
}
