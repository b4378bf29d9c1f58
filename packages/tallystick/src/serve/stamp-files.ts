import { statSync } from 'node:fs'
import { findFixtureFiles } from '../workspace/load-fixtures.ts'

/** A text that changes when a fixture file, or one of `imports`, is made, saved, replaced or deleted. */
export async function stampFiles(source: string, imports: Iterable<string>): Promise<string> {
  // Loading explains a source that is gone.
  const files = await findFixtureFiles(source).catch(() => [])
  return [...new Set([...files, ...imports])].sort().map(stamp).join('\n')
}

function stamp(file: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(file)
    return `${file} ${ino} ${size} ${ctimeMs}`
  } catch {
    return file
  }
}
