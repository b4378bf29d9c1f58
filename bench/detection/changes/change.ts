import type { Side } from '../setup.ts'

/** An edit to one side's source file: `from`, which must stand there once, becomes `to`. */
export interface Change {
  side: Side
  kind: string
  title: string
  from: string
  to: string
}

type Row = [kind: string, title: string, from: string, to: string]

export const changesTo = (side: Side, rows: Row[]): Change[] =>
  rows.map(([kind, title, from, to]) => ({ side, kind, title, from, to }))

export const labelOf = ({ side, title }: Change): string => `${side}: ${title}`
