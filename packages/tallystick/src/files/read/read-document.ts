import { TallystickError } from '../../contract/errors.ts'
import { displayPath } from '../display-path.ts'
import { findRepeats, type Repeat } from './find-repeats.ts'
import { parseJson } from './parse-json.ts'
import { readText } from './read-text.ts'

/** A comment or a Markdown fence opens neither format, and JSON's message points straight at it. */
const MEANT_AS_JSON = /^\s*(\{\s*(["}]|$)|\[|\/[/*]\s|```|$)/

export interface ReadOptions {
  /** The file's content, where it has been read already. */
  bytes?: Uint8Array | undefined
  /** Hears of each name that stands twice in an object of JSON, whose last value then counts. Without it the file is refused. */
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
  { bytes, onRepeat = refuse }: ReadOptions = {},
): Promise<unknown> {
  const text = readText(file, bytes)
  if (MEANT_AS_JSON.test(text)) {
    const document = parseJson(text, file)
    for (const repeat of findRepeats(text)) onRepeat(repeat, file)
    return document
  }
  const { parseYaml } = await import('./parse-yaml.ts')
  return parseYaml(text, file)
}

function refuse({ name, place }: Repeat, file: string): never {
  throw new TallystickError(
    `${displayPath(file)} has the name ${JSON.stringify(name)} twice in one object, at ${place}. Rename or remove one.`,
  )
}
