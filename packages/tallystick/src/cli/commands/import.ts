import { join, resolve, sep } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { displayPath } from '../../files/paths.ts'
import { readBytes } from '../../files/read-text.ts'
import { assertFree, writeFiles } from '../../files/write-files.ts'
import type { Remark } from '../../formats/import-result.ts'
import { INDEX_FILE } from '../../formats/source/generate-files.ts'
import { findFixtureFiles } from '../../workspace/fixtures/find-fixture-files.ts'
import { convertInChild } from '../convert-in-child.ts'
import { formatImport, type ImportReport } from '../print/format-import.ts'
import { paletteFor } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick import`. Resolves to the exit code. */
export async function importFile(
  flags: Flags<'import'>,
  { cwd, stdout }: Terminal,
  file: string,
): Promise<number> {
  if (flags.out === '') throw new TallystickError('--out is empty. Name the folder to write to.')
  const path = resolve(cwd, file)
  const { format, items, skipped, warnings, files } = await convertInChild({
    path,
    name: file,
    bytes: readIfPiped(path),
  })

  const out = resolve(cwd, flags.out)
  const paths = files.map(({ path }) => path)
  if (files.length > 0) {
    assertFree(out, paths, flags.force ?? false)
    writeFiles(out, files)
  }
  const report: ImportReport = {
    format,
    items,
    written: paths.map((path) => join(flags.out, path).replaceAll(sep, '/')),
    skipped,
    warnings: paths.length > 0 ? [...warnings, ...(await findUnlisted(out, paths))] : warnings,
  }
  if (flags.json) stdout.write(`${JSON.stringify({ version: 1, ...report }, undefined, 2)}\n`)
  else stdout.write(formatImport(report, paletteFor(stdout)))
  if (files.length > 0) return 0
  const cause = skipped.length > 0 ? 'everything in it was skipped' : 'it describes no requests'
  throw new TallystickError(`No fixtures were imported from ${file}: ${cause}.`)
}

/** A pipe, or a name such as `/dev/stdin`, means something else to another process. */
function readIfPiped(path: string): Uint8Array | undefined {
  return /^\/(dev|proc)\//.test(path) ? readBytes(path) : undefined
}

/** Fixtures that were in the folder before would otherwise leave its index unnoticed. */
async function findUnlisted(out: string, paths: readonly string[]): Promise<Remark[]> {
  const listed = new Set(paths)
  return (await findFixtureFiles(out))
    .map((file) => displayPath(file, out))
    .filter((path) => !listed.has(path))
    .map((path) => ({ item: INDEX_FILE, reason: `does not export ${path}, which was there before` }))
}
