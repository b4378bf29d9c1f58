import { execFileSync } from 'node:child_process'
import { cpSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT } from './root.ts'

const TOOLKIT = join(ROOT, 'packages/tallystick')
const LEFT_OUT = new Set(['node_modules', 'dist', 'test', '.turbo'])

/**
 * Builds the toolkit and packs it into `folder`, and gives the tarball's path. It builds a copy, so that the
 * tarball has no stale chunk and other tests keep the checkout's `dist`. Install it somewhere else: from
 * inside `folder`, the checkout's packages can be imported.
 */
export function pack(folder: string): string {
  const copy = join(folder, 'packages/tallystick')
  cpSync(TOOLKIT, copy, {
    recursive: true,
    filter: (path) => path !== join(TOOLKIT, basename(path)) || !LEFT_OUT.has(basename(path)),
  })
  cpSync(join(ROOT, 'tsconfig.base.json'), join(folder, 'tsconfig.base.json'))
  symlinkSync(join(TOOLKIT, 'node_modules'), join(copy, 'node_modules'))
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))

  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: copy, encoding: 'utf8', stdio: 'pipe' })
  run(process.execPath, join(ROOT, 'node_modules/tsdown/dist/run.mjs'), '--log-level=error')
  return join(folder, run('npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder).trim())
}
