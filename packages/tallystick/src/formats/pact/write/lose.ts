import { formatPath, type Path } from '../../../contract/paths/path.ts'

/** Hears of what Pact cannot carry. */
export type Lose = (reason: string) => void

export function loseAt(path: Path, lose: Lose): Lose {
  return (reason) => lose(`\`${formatPath(path)}\` ${reason}`)
}
