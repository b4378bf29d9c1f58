import { TallystickError } from '../contract/errors.ts'
import { isArray, isObject, typeOf } from '../contract/json.ts'
import { findConflicts } from './find-conflicts.ts'
import type { Import, ImportResult } from './import-result.ts'
import type { Folder } from './openapi/link-refs.ts'

interface Format {
  title: string
  /** What its items are called. */
  items: [one: string, many: string]
  /** What such a document has at its top, for a message. */
  marker: string
  recognises(top: Record<string, unknown>): boolean
  /** An importer is loaded only when it is needed. */
  load(): Promise<(document: unknown, folder?: Folder) => Promise<Import>>
}

/** The formats that can be imported. Of two that recognise a document, the later one wins. */
export const FORMATS = {
  pact: {
    title: 'Pact',
    items: ['Pact interaction', 'Pact interactions'],
    marker: '"interactions"',
    recognises: (top) =>
      'interactions' in top || 'messages' in top || ('consumer' in top && 'provider' in top),
    load: async () => (await import('./pact/import/import-pact.ts')).importPact,
  },
  har: {
    title: 'HAR',
    items: ['HAR entry', 'HAR entries'],
    marker: '"log"',
    recognises: (top) => isObject(top.log),
    load: async () => (await import('./har/import-har.ts')).importHar,
  },
  openapi: {
    title: 'OpenAPI',
    items: ['OpenAPI operation', 'OpenAPI operations'],
    marker: '"openapi" or "swagger"',
    recognises: (top) => 'openapi' in top || 'swagger' in top,
    load: async () => (await import('./openapi/import/import-openapi.ts')).importOpenApi,
  },
} satisfies Record<string, Format>

export type FormatName = keyof typeof FORMATS

const MOST_KEYS = 5

/** Runs the importer of one format. Only `folder` lets it read other files. */
export async function importDocument(
  format: FormatName,
  document: unknown,
  folder?: Folder,
): Promise<Import> {
  const imported = await (await FORMATS[format].load())(document, folder)
  return { ...imported, warnings: [...imported.warnings, ...(await findConflicts(imported.fixtures))] }
}

/** Tells a document's format from its content. `subject` is what a message calls the document. */
export function detectFormat(document: unknown, subject: string): FormatName {
  const names = Object.keys(FORMATS) as FormatName[]
  const found = isObject(document) && names.findLast((name) => FORMATS[name].recognises(document))
  if (found) return found
  const formats = Object.values(FORMATS)
  const titles = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    formats.map(({ title }) => title),
  )
  const markers = formats.map(
    ({ title, marker }, i) => `${title} has ${marker}${i === 0 ? ' at its top' : ''}`,
  )
  throw new TallystickError(
    `${subject} is not a ${titles} file: ${describe(document)}. ${new Intl.ListFormat('en').format(markers)}.`,
  )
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
