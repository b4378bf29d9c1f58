import { TallystickError } from '../contract/errors.ts'
import { isArray, isObject, own, typeOf } from '../contract/json.ts'
import { findRivals } from './find-rivals.ts'
import type { Import, ImportResult } from './import-result.ts'
import type { Folder } from './openapi/link-refs.ts'

type Importer = (document: unknown, folder?: Folder) => Promise<Import>

const IMPORTERS: Record<FormatName, () => Promise<Importer>> = {
  pact: async () => (await import('./pact/import/import-pact.ts')).importPact,
  har: async () => (await import('./har/import-har.ts')).importHar,
  openapi: async () => (await import('./openapi/import/import-openapi.ts')).importOpenApi,
}

/** Loads the importer of one format, with its libraries, and runs it. */
export async function importDocument(
  format: FormatName,
  document: unknown,
  folder?: Folder,
): Promise<Import> {
  const imported = await (await IMPORTERS[format]())(document, folder)
  return { ...imported, warnings: [...imported.warnings, ...(await findRivals(imported.fixtures))] }
}

export type FormatName = 'pact' | 'har' | 'openapi'

const MOST_KEYS = 5

/** Tells a document's format from its content. `subject` is what a message calls the document. */
export function detectFormat(document: unknown, subject: string): FormatName {
  const has = (key: string): boolean => own(document, key) !== undefined
  if (has('openapi') || has('swagger')) return 'openapi'
  if (isObject(own(document, 'log'))) return 'har'
  if (has('interactions') || has('messages') || (has('consumer') && has('provider'))) return 'pact'
  throw new TallystickError(
    `${subject} is not a Pact, HAR or OpenAPI file: ${describe(document)}. ` +
      'Pact has "interactions" at its top, HAR has "log", and OpenAPI has "openapi" or "swagger".',
  )
}

function describe(document: unknown): string {
  if (document === null || document === undefined) return 'it is empty'
  if (typeof document === 'string') return 'it holds plain text'
  if (!isObject(document)) return `it holds ${isArray(document) ? 'an array' : `a ${typeOf(document)}`}`
  if (isArray(document.item) && isObject(document.info)) {
    return 'it looks like a Postman collection, which you can convert to OpenAPI first'
  }
  const keys = Object.keys(document)
  if (keys.length === 0) return 'it holds an empty object'
  const shown = keys.slice(0, MOST_KEYS).map((key) => JSON.stringify(key.slice(0, 40)))
  return `its top has ${shown.join(', ')}${keys.length > MOST_KEYS ? ' and more' : ''}`
}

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
