import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { digest } from './digest.ts'

/** What is installed, and what tools write down as they run. */
const NO_INPUT = [
  '**/{node_modules,.git,.turbo,.nx,.next,.cache}/**',
  '**/{*.log,*.tsbuildinfo,.git,.eslintcache,.DS_Store}',
]
const MOST_BYTES = 2 ** 25

/** Every file below some folders, also those that git ignores, such as a build or `.env`. */
export function digestFiles(folders: readonly string[]): Map<string, string> {
  const files = folders.flatMap((cwd) =>
    globSync('**', { cwd, dot: true, ignore: NO_INPUT }).map((file) => resolve(cwd, file)),
  )
  return new Map([...new Set(files)].sort().map((file) => [file, digestFile(file)]))
}

export function digestFile(file: string): string {
  try {
    const stats = statSync(file)
    return digest(
      stats.isFile() && stats.size <= MOST_BYTES ? readFileSync(file) : [stats.size, stats.mtimeMs],
    )
  } catch {
    return 'unreadable'
  }
}
