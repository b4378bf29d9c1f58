// A process of its own, which cleans up after the command line. Each line of its input lists all that is in use.
// The input ends when the command line does, even by a signal that cannot be handled.
import { createInterface } from 'node:readline'
import { endTree, type Tree } from './end-tree.ts'
import { remove } from './remove.ts'

export interface InUse {
  trees: Tree[]
  folders: string[]
}

let inUse: InUse = { trees: [], folders: [] }
// Whoever signals every process of a job must not stop the clean-up.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) process.on(signal, () => {})
for await (const line of createInterface(process.stdin)) inUse = JSON.parse(line)

await Promise.all(inUse.trees.map(endTree))
for (const folder of inUse.folders) remove(folder)
