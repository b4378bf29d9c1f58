import { groupBy } from '../../contract/group-by.ts'
import { firstFew } from '../../contract/wording.ts'
import { FORMATS, type FormatName } from '../../formats/import-document.ts'
import type { Import, Remark } from '../../formats/import-result.ts'
import { oneLine, type Palette, printable } from './layout.ts'

export interface ImportReport extends Pick<Import, 'items' | 'skipped' | 'warnings'> {
  format: FormatName
  /** The fixtures' files and then the index, or nothing at all. */
  written: string[]
}

export function formatImport(
  { format, items, written, skipped, warnings }: ImportReport,
  paint: Palette,
): string {
  const remarks =
    formatReasons(paint.yellow('Warnings'), warnings) + formatReasons(paint.red('Skipped'), skipped)
  if (written.length === 0) return remarks
  const files = written.map((path) => `  ${printable(path)}\n`).join('')
  const source = `${items.imported} of ${items.total} ${FORMATS[format].items[items.total === 1 ? 0 : 1]}`
  const fixtures = written.length === 2 ? '1 fixture' : `${written.length - 1} fixtures`
  return `${paint.green('Written')}\n${files}\n${remarks}${paint.bold(`${source} became ${fixtures}.`)}\n`
}

const MOST_EXAMPLES = 3
/** What one reason says of a single case: a list of names, a quoted value, an aside or a number. */
const PARTICULAR = /(`[^`]*`(?:, `[^`]*`)*(?: and \d+ more)?|"(?:[^"\\]|\\.)*"|\([^()]*\)|\b\d+\b)/

/** Remarks under a heading: each reason once, the commonest first, with a count and a few examples. Nothing when there are none. */
export function formatReasons(heading: string, remarks: readonly Remark[]): string {
  if (remarks.length === 0) return ''
  // The parts that vary are at the odd indexes.
  const cases = remarks.map(({ item, reason }) => ({ item, parts: reason.split(PARTICULAR) }))
  const groups = groupBy(cases, ({ parts }) => JSON.stringify(parts.filter((_, i) => i % 2 === 0)))
  const lines = [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => {
      const [{ item, parts }] = group
      if (group.length === 1) return `${item}: ${parts.join('')}`
      const varies = parts.map((part, i) => group.some((other) => other.parts[i] !== part))
      const examples = group.map(
        (each) => `  - ${[each.item, ...each.parts.filter((_, i) => varies[i])].filter(Boolean).join(': ')}`,
      )
      // Where a reason opens with its places, the examples give them.
      const reason = parts
        .map((part, i) => (varies[i] ? '…' : part))
        .join('')
        .replace(/^…: /, '')
      const more = (amount: number): string => `  and ${amount} more, which --json lists`
      return [`${group.length} times: ${reason}`, ...firstFew(examples, MOST_EXAMPLES, more)]
    })
  return `${heading}\n${lines.map((line) => `  ${oneLine(line)}\n`).join('')}\n`
}
