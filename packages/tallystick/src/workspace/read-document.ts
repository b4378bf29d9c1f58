import { parseJson } from './parse-json.ts'
import { readText } from './read-text.ts'

/**
 * Reads JSON or YAML. The content decides which, not the extension.
 *
 * @example
 * const document = await readDocument('openapi.yaml')
 */
export async function readDocument(file: string): Promise<unknown> {
  const text = readText(file)
  if (/^\s*(\{\s*(["}]|$)|\[|$)/.test(text)) return parseJson(text, file)
  const { parseYaml } = await import('./yaml/parse-yaml.ts')
  return parseYaml(text, file)
}
