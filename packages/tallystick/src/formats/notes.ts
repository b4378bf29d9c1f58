import { formatPath, type Path } from '../contract/paths/path.ts'

const MOST_PLACES = 5

/** What one operation or fixture loses. A reason that holds in many places is said once. */
export class Notes {
  readonly #places = new Map<string, Set<string>>()

  add(path: Path, reason: string): void {
    const places = this.#places.get(reason) ?? new Set()
    this.#places.set(reason, path.length === 0 ? places : places.add(`\`${formatPath(path)}\``))
  }

  reasons(): string[] {
    return [...this.#places].map(([reason, places]) => {
      const more = places.size > MOST_PLACES ? ` and ${places.size - MOST_PLACES} more` : ''
      return places.size === 0 ? reason : `${[...places].slice(0, MOST_PLACES).join(', ')}${more}: ${reason}`
    })
  }
}

/** Hears of what Pact cannot carry. */
export type Lose = (reason: string) => void

export function loseAt(path: Path, lose: Lose): Lose {
  return (reason) => lose(`\`${formatPath(path)}\` ${reason}`)
}
