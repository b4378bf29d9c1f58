import { statSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { attempt, TallystickError } from '../contract/errors.ts'
import { DEEPEST_NESTING } from '../contract/json.ts'
import type { Folder } from '../formats/openapi/link-refs.ts'
import { parseJson, type Repeat } from './parse-json.ts'
import { displayPath, isInside, realPath } from './paths.ts'
import { readText } from './read-text.ts'

/** A comment or a Markdown fence opens neither format, and JSON's message points straight at it. */
const MEANT_AS_JSON = /^\s*(\{\s*(["}]|$)|\[|\/[/*]\s|```|$)/

export interface ReadOptions {
  /** The file's content, where it has been read already. */
  bytes?: Uint8Array | undefined
  /** Called for each name that appears twice in an object of JSON, whose last value then counts. Without it the file is rejected. */
  onRepeat?: (repeat: Repeat, file: string) => void
}

/**
 * Reads JSON or YAML. The content decides which, not the extension.
 *
 * @example
 * const document = await readDocument('openapi.yaml')
 */
export async function readDocument(
  file: string,
  { bytes, onRepeat = refuseRepeat }: ReadOptions = {},
): Promise<unknown> {
  const text = readText(file, bytes)
  if (MEANT_AS_JSON.test(text)) return parseJson(text, file, DEEPEST_NESTING, onRepeat)
  const document = (await import('./parse-yaml.ts')).parseYaml(text, file)
  if (document === undefined) throw new TallystickError(`${displayPath(file)} is empty.`)
  return document
}

/** The files that a document may refer to: those in its folder or below, with every link resolved. */
export function folderAround(file: string, options: Pick<ReadOptions, 'onRepeat'> = {}): Folder {
  // A pipe has no real path.
  const entry = attempt(() => realPath(file)) ?? file
  const assertInside = (path: string | undefined): string => {
    if (path !== undefined && isInside(dirname(entry), path)) return path
    throw new TallystickError("a file outside the document's folder is never read")
  }
  return {
    entry: pathToFileURL(entry).href,
    locate(url) {
      const path = assertInside(attempt(() => fileURLToPath(url)))
      const real = attempt(() => realPath(path))
      if (real === undefined || !statSync(assertInside(real)).isFile())
        throw new TallystickError(`there is no file ${displayPath(path)}`)
      return pathToFileURL(real).href
    },
    read: (url) => readDocument(fileURLToPath(url), options),
  }
}

function refuseRepeat({ name, place }: Repeat, file: string): never {
  throw new TallystickError(
    `${displayPath(file)} has the name ${JSON.stringify(name)} twice in one object, at ${place}. Rename or remove one.`,
  )
}
