import { parseJson } from './parse-json.ts'
import { readText } from './read-text.ts'

/** A comment or a Markdown fence opens neither format, and JSON's message points straight at it. */
const MEANT_AS_JSON = /^\s*(\{\s*(["}]|$)|\[|\/[/*]\s|```|$)/

/**
 * Reads JSON or YAML. The content decides which, not the extension.
 *
 * @example
 * const document = await readDocument('openapi.yaml')
 */
export async function readDocument(file: string): Promise<unknown> {
  const text = readText(file)
  if (MEANT_AS_JSON.test(text)) return parseJson(text, file)
  const { parseYaml } = await import('./parse-yaml.ts')
  return parseYaml(text, file)
}
