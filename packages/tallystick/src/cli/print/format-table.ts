import type { Palette } from './palette.ts'
import { printable } from './printable.ts'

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
