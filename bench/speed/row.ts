/** One line of the table. Its target is met when `ours / theirs` is at most `limit`. */
export interface Row {
  work: string
  against: string
  unit: 'ms' | 'MB'
  ours: number
  theirs: number
  limit: number
}

export function isMet({ ours, theirs, limit }: Row): boolean {
  return ours / theirs <= limit
}
