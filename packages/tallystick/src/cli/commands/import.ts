import { join, resolve, sep } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { displayPath } from '../../files/display-path.ts'
import { readDocument } from '../../files/read/read-document.ts'
import { assertVacant } from '../../files/write/assert-vacant.ts'
import { writeFiles } from '../../files/write/write-files.ts'
import { detectFormat } from '../../formats/detect-format.ts'
import { importDocument } from '../../formats/import-document.ts'
import type { Import, Remark } from '../../formats/import-result.ts'
import { generateFiles, INDEX_FILE } from '../../formats/source/generate-files.ts'
import { findFixtureFiles } from '../../workspace/fixtures/find-fixture-files.ts'
import { formatImport, type ImportReport } from '../print/format-import.ts'
import { paletteFor } from '../print/palette.ts'
import type { Terminal } from '../terminal.ts'

export interface ImportFlags {
  out: string
  force?: boolean
  json?: boolean
}

/** `tallystick import`. Resolves to the exit code. */
export async function importFile(
  file: string,
  flags: ImportFlags,
  { cwd, stdout }: Terminal,
): Promise<number> {
  if (flags.out === '') throw new TallystickError('--out is empty. Name the folder to write to.')
  const document = await readDocument(resolve(cwd, file))
  const format = detectFormat(document, file)
  const imported = await importDocument(format, document).catch((error: unknown) => {
    throw error instanceof TallystickError
      ? new TallystickError(`Cannot import ${file}. ${error.message}`)
      : error
  })
  const { fixtures, items, skipped, warnings } = imported

  const out = resolve(cwd, flags.out)
  const paths = fixtures.length > 0 ? write(imported, out, flags.force ?? false) : []
  const report: ImportReport = {
    format,
    items,
    written: paths.map((path) => join(flags.out, path).replaceAll(sep, '/')),
    skipped,
    warnings: paths.length > 0 ? [...warnings, ...(await findUnlisted(out, paths))] : warnings,
  }
  if (flags.json) stdout.write(`${JSON.stringify({ version: 1, ...report }, undefined, 2)}\n`)
  else stdout.write(formatImport(report, paletteFor(stdout)))
  if (fixtures.length > 0) return 0
  const cause = skipped.length > 0 ? 'all that it holds was skipped' : 'it describes no requests'
  throw new TallystickError(`No fixtures were imported from ${file}: ${cause}.`)
}

function write(imported: Import, out: string, force: boolean): string[] {
  const files = generateFiles(imported)
  const paths = files.map(({ path }) => path)
  assertVacant(out, paths, force)
  writeFiles(out, files)
  return paths
}

/** Fixtures that were in the folder before would otherwise leave its index unnoticed. */
async function findUnlisted(out: string, paths: readonly string[]): Promise<Remark[]> {
  const listed = new Set(paths)
  return (await findFixtureFiles(out))
    .map((file) => displayPath(file, out))
    .filter((path) => !listed.has(path))
    .map((path) => ({ item: INDEX_FILE, reason: `does not export ${path}, which was there before` }))
}
