import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

/** Path to content: text, bytes, `linkTo(…)` or `copyOf(…)`. Anything else is written as JSON. */
export type Files = Record<string, unknown>

/**
 * A temporary folder with these files, written in order. Its path holds a space, so that every test proves that too.
 * It is removed when the test ends. Outside a test, pass `onEnd` to say when.
 */
export function makeFolder(files: Files = {}, onEnd: (remove: () => void) => void = onTestFinished): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'tally test-')))
  onEnd(() => rmSync(dir, { recursive: true, force: true }))
  writeFiles(dir, files)
  return dir
}

export function writeFiles(dir: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(dir, name)
    mkdirSync(dirname(path), { recursive: true })
    if (typeof content === 'function') content(path)
    else if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(path, content)
    else writeFileSync(path, JSON.stringify(content, undefined, 2))
  }
}

/** A link to a folder. */
export function linkTo(target: string) {
  return (path: string) => symlinkSync(target, path, 'junction')
}

/** A copy of a file, or of folders laid over each other. Links in them are copied as they are written. */
export function copyOf(...sources: string[]) {
  return (path: string) => {
    for (const source of sources) cpSync(source, path, { recursive: true, verbatimSymlinks: true })
  }
}

/** The `onEnd` of a script's folder. */
export function onExit(remove: () => void): void {
  process.setMaxListeners(process.getMaxListeners() + 1).on('exit', remove)
}
