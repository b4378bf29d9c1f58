import type { FormatName } from '../../formats/detect-format.ts'
import type { Import } from '../../formats/import-result.ts'
import { formatReasons } from './format-reasons.ts'
import type { Palette } from './palette.ts'
import { printable } from './printable.ts'

export interface ImportReport extends Pick<Import, 'items' | 'skipped' | 'warnings'> {
  format: FormatName
  /** The fixtures' files and then the index, or nothing at all. */
  written: string[]
}

const ITEMS: Record<FormatName, [one: string, many: string]> = {
  pact: ['Pact interaction', 'Pact interactions'],
  har: ['HAR entry', 'HAR entries'],
  openapi: ['OpenAPI operation', 'OpenAPI operations'],
}

export function formatImport(
  { format, items, written, skipped, warnings }: ImportReport,
  paint: Palette,
): string {
  const remarks =
    formatReasons(paint.yellow('Warnings'), warnings) + formatReasons(paint.red('Skipped'), skipped)
  if (written.length === 0) return remarks
  const files = written.map((path) => `  ${printable(path)}\n`).join('')
  const source = `${items.imported} of ${items.total} ${ITEMS[format][items.total === 1 ? 0 : 1]}`
  const fixtures = written.length === 2 ? '1 fixture' : `${written.length - 1} fixtures`
  return `${paint.green('Written')}\n${files}\n${remarks}${paint.bold(`${source} became ${fixtures}.`)}\n`
}
