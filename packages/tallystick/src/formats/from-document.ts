import type { FormatName } from './detect-format.ts'
import { importDocument } from './import-document.ts'
import type { ImportResult } from './import-result.ts'

/**
 * The fixtures of a parsed Pact file, of version 1 to 4.
 *
 * @example
 * const { fixtures, skipped, warnings } = await fromPact(JSON.parse(await readFile('web-api.json', 'utf8')))
 */
export function fromPact(document: unknown): Promise<ImportResult> {
  return from('pact', document)
}

/**
 * The fixtures of the API calls in a parsed HAR file. Credentials become placeholders.
 *
 * @example
 * const { fixtures, skipped, warnings } = await fromHar(JSON.parse(await readFile('visit.har', 'utf8')))
 */
export function fromHar(document: unknown): Promise<ImportResult> {
  return from('har', document)
}

/**
 * The fixtures of a parsed Swagger 2 or OpenAPI 3.0 to 3.2 document. It reads no other file or URL.
 *
 * @example
 * const { fixtures, skipped, warnings } = await fromOpenApi(JSON.parse(await readFile('openapi.json', 'utf8')))
 */
export function fromOpenApi(document: unknown): Promise<ImportResult> {
  return from('openapi', document)
}

async function from(format: FormatName, document: unknown): Promise<ImportResult> {
  const { fixtures, skipped, warnings } = await importDocument(format, document)
  return { fixtures, skipped, warnings }
}
