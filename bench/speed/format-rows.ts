import { availableParallelism, cpus, totalmem } from 'node:os'
import { isMet, type Row } from './row.ts'

const HEADINGS = ['work', 'median', 'against', 'median', 'ratio', 'at most', 'met']
const { format } = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })

/** The hardware, then a table. */
export function formatRows(rows: readonly Row[], isMarkdown: boolean): string {
  const cells = rows.map((row) => [
    row.work,
    `${format(row.ours)} ${row.unit}`,
    row.against,
    `${format(row.theirs)} ${row.unit}`,
    format(row.ours / row.theirs),
    ...(row.limit === undefined ? ['no target', ''] : [format(row.limit), isMet(row) ? 'yes' : 'no']),
  ])
  return [hardware(), '', ...(isMarkdown ? markdown(cells) : columns(cells))].join('\n')
}

function hardware(): string {
  const cores = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`
  return `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${cores}, ${memory}.`
}

function markdown(cells: string[][]): string[] {
  return [HEADINGS, HEADINGS.map(() => '---'), ...cells].map((line) => `| ${line.join(' | ')} |`)
}

function columns(cells: string[][]): string[] {
  const lines = [HEADINGS, ...cells].map((line) => line.map((cell) => cell.replaceAll('`', '')))
  const widths = HEADINGS.map((_, i) => Math.max(...lines.map((line) => line[i]?.length ?? 0)))
  return lines.map((line) =>
    line
      .map((cell, i) => cell.padEnd(widths[i] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}
