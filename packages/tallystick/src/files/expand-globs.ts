import { resolve, sep } from 'node:path'
import { globSync } from 'tinyglobby'
import { isTaken } from './paths.ts'

/** The files that arguments name, since no shell on Windows expands a `*`. As in `sh`, a glob with no match stays as it is. */
export function expandGlobs(args: readonly string[], cwd: string): string[] {
  return args.flatMap((arg) => {
    const path = resolve(cwd, arg)
    // The folders before the first `*` are plain names, even with brackets or a drive in them.
    const [, folder = '', glob] = /^([^*]*\/)?([^/]*\*.*)$/.exec(arg.replaceAll(sep, '/')) ?? []
    if (!glob || isTaken(path)) return path
    const found = globSync(glob, { cwd: resolve(cwd, folder), expandDirectories: false })
    return found.length > 0 ? found.sort().map((file) => resolve(cwd, folder, file)) : path
  })
}
