import type { FormatName } from './detect-format.ts'
import { findRivals } from './find-rivals.ts'
import type { Import } from './import-result.ts'
import type { Folder } from './openapi/link-refs.ts'

type Importer = (document: unknown, folder?: Folder) => Promise<Import>

const IMPORTERS: Record<FormatName, () => Promise<Importer>> = {
  pact: async () => (await import('./pact/import-pact.ts')).importPact,
  har: async () => (await import('./har/import-har.ts')).importHar,
  openapi: async () => (await import('./openapi/import-openapi.ts')).importOpenApi,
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
