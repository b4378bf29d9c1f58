import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { shellQuote } from '../../files/shell-quote.ts'

/**
 * Folders for the path, with a `node` that puts `preload` back into `NODE_OPTIONS`. Many a test script sets that
 * variable anew, and would record nothing. Windows runs no such script, and gets none.
 */
export function shimNode(preload: string, scratch: string): string[] {
  if (process.platform === 'win32') return []
  const folder = join(scratch, 'bin')
  const script = `#!/bin/sh
preload=${shellQuote(preload)}
case "$NODE_OPTIONS" in *"$preload"*) ;; *) export NODE_OPTIONS="$preload $NODE_OPTIONS" ;; esac
exec ${shellQuote(process.execPath)} "$@"
`
  mkdirSync(folder)
  writeFileSync(join(folder, 'node'), script, { mode: 0o700 })
  return [folder]
}
