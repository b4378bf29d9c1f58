import type { Fixture } from '../contract/fixture.ts'
import { isArray, isObject } from '../contract/json.ts'
import { type Path, parsePath, pathCovers } from '../contract/paths/path.ts'
import { label } from '../contract/wording/label.ts'
import { isSecret, REDACTED } from '../contract/wording/secrets.ts'
import type { ReportedMutant } from './results.ts'

/** A line of a fixture's JSON, with the mutants of the field that it opens. */
export interface Line {
  depth: number
  text: string
  mutants: ReportedMutant[]
  /** Whether a hole is here or within, so that the filter keeps the braces around one. */
  leadsToHole: boolean
}

export function fixtureLines(fixture: Fixture, mutants: readonly ReportedMutant[]): Line[] {
  const targets = mutants.map((mutant) => ({ mutant, target: canonical(parsePath(mutant.path) ?? ['']) }))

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
    const leadsToHole = here.some(({ ok }) => !ok) || inner.some((line) => line.leadsToHole)
    const line = (text: string, mutants: ReportedMutant[]): Line => ({ depth, text, mutants, leadsToHole })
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
  return root === 'generated' ? [...error, 'res', ...steps] : path
}

function shown(value: unknown, path: Path): unknown {
  const [, local] = splitError(path)
  const [root, key] = local
  if (local.length !== 2) return value
  // A fixture under `given` has its own place in the page.
  if (root === 'given' && isObject(value) && !('state' in value)) return label(value)
  // A rule or a template for a secret header may spell the secret out.
  const subject = root === 'rules' || root === 'bind' ? parsePath(String(key)) : local
  return subject && isSecret(subject) ? REDACTED : value
}
