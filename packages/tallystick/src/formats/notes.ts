import { formatPath, type Path } from '../contract/paths.ts'

/** Is told of something that an import or an export cannot carry over. */
export type Warn = (reason: string) => void

/** The same, with the place in the fixture. */
export type Note = (path: Path, reason: string) => void

const MOST_PLACES = 5

/** Starts each reason with a path. */
export function warnAt(path: Path, warn: Warn): Warn {
  return (reason) => warn(`\`${formatPath(path)}\` ${reason}`)
}

/** What one operation or fixture loses. A reason that holds in many places is said once. */
export class Notes {
  readonly #places = new Map<string, Set<string>>()

  readonly add: Note = (path, reason) => {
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
