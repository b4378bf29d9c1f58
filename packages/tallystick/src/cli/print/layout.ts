import picocolors from 'picocolors'
import type { Terminal } from '../terminal.ts'

export type Palette = ReturnType<typeof picocolors.createColors>

/** Colours for a terminal. picocolors' own guess would also colour a pipe in CI or on Windows. */
export function paletteFor(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): Palette {
  const isCapable = env.FORCE_COLOR
    ? !['0', 'false'].includes(env.FORCE_COLOR)
    : stream.isTTY && env.TERM !== 'dumb'
  return picocolors.createColors(!env.NO_COLOR && Boolean(isCapable))
}

/** Prints a line of progress. */
export function sayTo(stream: Terminal['stderr']): (line: string) => void {
  return (line) => stream.write(`${paletteFor(stream).dim(printable(line))}\n`)
}

/** Users' text on one line, so that it cannot pass for a line of ours. */
export function oneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n')
}

/** Shows control characters as escapes, so that users' text cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
}

/** An item of a list, whose further lines are indented under its first. */
export function formatItem(sign: string, text: string): string[] {
  const [first, ...rest] = printable(text).split('\n')
  return [`${sign} ${first}`, ...indent(rest)]
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`)
}

/** Indented blocks of lines, each after a blank line. Empty ones are left out. */
export function formatSections(sections: readonly (readonly string[])[]): string {
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `\n${lines.map((line) => `  ${line}\n`).join('')}`)
    .join('')
}

export interface Cell {
  text: string
  paint?: (text: string) => string
}

/** Aligned columns under a ruled heading. */
export function formatTable(
  headings: readonly string[],
  rows: readonly Cell[][],
  { bold, dim }: Palette,
): string[] {
  const table = [headings.map((text): Cell => ({ text, paint: bold })), ...rows].map((cells) =>
    cells.map((cell) => ({ ...cell, text: printable(cell.text) })),
  )
  const widths = headings.map((_, column) =>
    table.reduce((width, cells) => Math.max(width, cells[column]?.text.length ?? 0), 0),
  )
  const lines = table.map((cells) =>
    cells
      .map(
        ({ text, paint = String }, column) => paint(text) + ' '.repeat((widths[column] ?? 0) - text.length),
      )
      .join('   ')
      .trimEnd(),
  )
  return lines.toSpliced(1, 0, dim(widths.map((width) => '─'.repeat(width)).join('   ')))
}
