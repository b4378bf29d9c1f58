/** One line of the table. Its target is met when `ours / theirs` is at most `limit`. */
export interface Row {
  work: string
  against: string
  unit: 'ms' | 'MB'
  ours: number
  theirs: number
  /** Absent where the ratio is only reported. */
  limit: number | undefined
}

export function isMet({ ours, theirs, limit }: Row): boolean {
  return limit === undefined || ours / theirs <= limit
}
