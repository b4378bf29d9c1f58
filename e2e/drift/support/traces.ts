import { readdirSync, readFileSync, readlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { Workspace } from '../../support/workspace.ts'

/** All that a run could leave behind. */
export function traces({ root, temp }: Workspace) {
  return {
    tree: Object.fromEntries(readTree(root, root)),
    temp: readdirSync(temp),
    processes: runningIn(root),
  }
}

function readTree(folder: string, root: string): [path: string, bytes: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.name === 'node_modules') return []
    if (entry.isDirectory()) return [[relative(root, path), 'a folder'], ...readTree(path, root)]
    return [[relative(root, path), readFileSync(path, 'latin1')]]
  })
}

/** By working folder, which also finds an orphan. Linux only. */
function runningIn(root: string) {
  return readdirSync('/proc').filter((pid) => {
    try {
      return readlinkSync(`/proc/${pid}/cwd`).startsWith(root)
    } catch {
      return false
    }
  })
}
