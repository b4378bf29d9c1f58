import { realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { TallystickError } from '../contract/errors.ts'
import type { Folder } from '../formats/openapi/link-refs.ts'
import { displayPath } from './display-path.ts'
import { type ReadOptions, readDocument } from './read/read-document.ts'

/** The files that a document may refer to: those in its folder or below, with every link resolved. */
export function folderAround(file: string, options: Pick<ReadOptions, 'onRepeat'> = {}): Folder {
  // A pipe has no real path.
  const entry = attempt(() => realpathSync(file)) ?? file
  const root = dirname(entry)
  const assertInside = (path: string | undefined): string => {
    const way = relative(root, path ?? dirname(root))
    if (path !== undefined && way.split(sep)[0] !== '..' && !isAbsolute(way)) return path
    throw new TallystickError("a file outside the document's folder is never read")
  }
  return {
    entry: pathToFileURL(entry).href,
    locate(url) {
      const path = assertInside(attempt(() => fileURLToPath(url)))
      const real = attempt(() => realpathSync(path))
      if (real === undefined || !statSync(assertInside(real)).isFile())
        throw new TallystickError(`there is no file ${displayPath(path)}`)
      return pathToFileURL(real).href
    },
    read: (url) => readDocument(fileURLToPath(url), options),
  }
}

function attempt(find: () => string): string | undefined {
  try {
    return find()
  } catch {
    return undefined
  }
}
