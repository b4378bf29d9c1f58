import { isSecret, REDACTED } from '../contract/credentials/is-credential.ts'
import type { Fixture } from '../contract/fixture.ts'
import { label } from '../contract/identity.ts'
import { isArray, isObject } from '../contract/json.ts'
import { isHeaderRoot, type Path, parsePath, pathCovers } from '../contract/paths.ts'
import type { SavedMutant, Unstated } from '../drift/drift-result.ts'

/** A line of a fixture's JSON, with the mutants of the field that it opens. */
export interface Line {
  depth: number
  text: string
  mutants: SavedMutant[]
  /** Set on a line that is not the fixture's, but shows where it lacks this key. */
  lacked?: Unstated
  /** Whether a hole is here or within, so that the filter keeps the braces around one. */
  leadsToHole: boolean
}

export function fixtureLines(
  fixture: Fixture,
  mutants: readonly SavedMutant[],
  unstated: readonly Unstated[] = [],
): Line[] {
  const targets = mutants.map((mutant) => ({ mutant, target: canonical(parsePath(mutant.path) ?? ['']) }))
  const unplaced = new Map(unstated.map((key) => [key, parsePath(key.path) ?? []]))

  /** Each key is shown once, in the first object that could have it. */
  function lackedIn(place: Path): Line[] {
    return [...unplaced].flatMap(([lacked, path]) => {
      if (path.length !== place.length + 1 || !pathCovers(path.slice(0, -1), place)) return []
      unplaced.delete(lacked)
      const text = `// no ${JSON.stringify(path.at(-1))}`
      return { depth: path.length, text, mutants: [], lacked, leadsToHole: true }
    })
  }

  function linesOf(written: unknown, path: Path, prefix: string, suffix: string): Line[] {
    const value = shown(written, path)
    const depth = path.length
    const place = canonical(path)
    const here = targets.flatMap(({ mutant, target }) =>
      target.length === depth && pathCovers(target, place) ? mutant : [],
    )
    const children = childrenOf(value)
    const inner = children.flatMap(([key, child], i) => {
      const name = typeof key === 'string' ? `${JSON.stringify(key)}: ` : ''
      return linesOf(child, [...path, key], name, i < children.length - 1 ? ',' : '')
    })
    if (isObject(value)) inner.push(...lackedIn(place))
    const leadsToHole = here.some(({ ok }) => !ok) || inner.some((line) => line.leadsToHole)
    const line = (text: string, mutants: SavedMutant[]): Line => ({ depth, text, mutants, leadsToHole })
    if (inner.length === 0) return [line(prefix + JSON.stringify(value) + suffix, here)]
    const [open, close] = isArray(value) ? '[]' : '{}'
    return [line(prefix + open, here), ...inner, line(close + suffix, [])]
  }

  // The status that a fixture leaves unsaid is mutated too, so it needs a line.
  const implied = mutants.some(({ path }) => path === 'status') && { route: fixture.route, status: 200 }
  return linesOf({ ...implied, ...fixture }, [], '', '')
}

function childrenOf(value: unknown): [string | number, unknown][] {
  if (isArray(value)) return [...value.entries()]
  return isObject(value) ? Object.entries(value).filter(([, child]) => child !== undefined) : []
}

/** Splits off `errors.<name>`, below which paths are spelt as in the fixture itself. */
function splitError(path: Path): [Path, Path] {
  return path[0] === 'errors' ? [path.slice(0, 2), path.slice(2)] : [[], path]
}

function canonical(path: Path): Path {
  const [error, [root, ...steps]] = splitError(path)
  if (root === 'generated') return [...error, 'res', ...steps]
  const [name, ...rest] = steps
  return isHeaderRoot(root) && typeof name === 'string'
    ? [...error, root as string, name.toLowerCase(), ...rest]
    : path
}

function shown(value: unknown, path: Path): unknown {
  const [, local] = splitError(path)
  const [root, key] = local
  if (local.length !== 2) return value
  // A fixture under `given` has its own place in the page.
  if (root === 'given' && isObject(value) && !('state' in value)) return label(value)
  // A rule or a template for a secret header may spell the secret out.
  const subject = root === 'rules' || root === 'bind' ? parsePath(String(key)) : local
  return subject && isSecret(subject, value) ? REDACTED : value
}
