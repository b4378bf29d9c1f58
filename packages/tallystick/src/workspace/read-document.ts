import { TallystickError } from '../contract/errors.ts'
import { displayPath } from './display-path.ts'
import { messageOf } from './message-of.ts'
import { parseJson } from './parse-json.ts'
import { readText } from './read-text.ts'

/** Reads JSON or YAML. The content decides which, not the extension. */
export async function readDocument(file: string): Promise<unknown> {
  const text = readText(file)
  if (/^\s*(\{\s*["}]|\[|$)/.test(text)) return parseJson(text, file)
  const { parse } = await import('yaml')
  try {
    return parse(text, { merge: true, logLevel: 'error' })
  } catch (error) {
    const reason = messageOf(error).replace(/:\n.*/s, '')
    throw new TallystickError(`${displayPath(file)} is not valid YAML: ${reason}.`)
  }
}
