import { TallystickError } from '../contract/errors.ts'
import { displayPath } from '../files/paths.ts'
import { folderAround, type ReadOptions, readDocument } from '../files/read-document.ts'
import { detectFormat, importDocument } from '../formats/import-document.ts'
import type { Remark } from '../formats/import-result.ts'
import { generateFiles } from '../formats/source/generate-files.ts'
import type { ImportReport } from './print/format-import.ts'

export interface Source extends Pick<ReadOptions, 'bytes'> {
  path: string
  /** As the user wrote it. */
  name: string
}

export interface Converted extends Omit<ImportReport, 'written'> {
  files: { path: string; text: string }[]
}

/** The fixture files that a document gives. It writes nothing. */
export async function convert({ path, name, bytes }: Source): Promise<Converted> {
  const repeats: Remark[] = []
  const onRepeat: ReadOptions['onRepeat'] = (repeat, file) =>
    repeats.push({
      item: `${file === path ? name : displayPath(file)}, ${repeat.place}`,
      reason: `the name ${JSON.stringify(repeat.name)} appears twice in one object, and only its last value is read`,
    })
  const document = await readDocument(path, { bytes, onRepeat })
  const format = detectFormat(document, name)
  // What came through a pipe has no folder.
  const folder = bytes ? undefined : folderAround(path, { onRepeat })
  const imported = await importDocument(format, document, folder).catch((error: unknown) => {
    throw error instanceof TallystickError
      ? new TallystickError(`Cannot import ${name}. ${error.message}`)
      : error
  })
  const { fixtures, items, skipped, warnings } = imported
  const files = fixtures.length > 0 ? generateFiles(imported) : []
  return { format, items, skipped, warnings: [...repeats, ...warnings], files }
}
