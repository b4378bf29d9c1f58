import { TallystickError } from '../../contract/errors.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { holdsImprecise, isObject } from '../../contract/json.ts'
import { formatPath, type Path, parsePath } from '../../contract/paths/path.ts'
import { type Placeholder, parseTemplate } from '../../contract/paths/template.ts'
import { label } from '../../contract/wording/label.ts'
import { suggest } from '../../contract/wording/nearest.ts'
import type { Freshen } from '../freshen.ts'

export interface Binding {
  path: Path
  value: unknown
}

/** The value of each of a fixture's binds under `roots`, from what its `given`s returned. */
export function resolveBinds(
  fixture: Fixture,
  roots: readonly string[],
  givens: ReadonlyMap<string, unknown>,
  freshen: Freshen,
): Binding[] {
  return Object.entries(fixture.bind ?? {}).flatMap(([text, template]) => {
    const path = parsePath(text) as Path
    if (!roots.includes(path[0] as string)) return []
    const refuse = (reason: string): never => {
      throw new TallystickError(`${label(fixture)} cannot bind \`${formatPath(path)}\`: ${reason}`)
    }
    const parts = parseTemplate(template)
    const values = parts.map((part) => {
      if (typeof part === 'string') return freshen(part)
      const value = lookUp(part, givens.get(part.alias), refuse)
      if (holdsImprecise(value))
        refuse(`\`${part.text}\` is an integer beyond 2^53, which JavaScript rounds; send it as a string`)
      if (parts.length > 1 && typeof value === 'object')
        refuse(`\`${part.text}\` is not a string, a number or a boolean`)
      return value
    })
    return { path, value: values.length === 1 ? values[0] : values.join('') }
  })
}

function lookUp(
  { text, alias, steps = [] }: Placeholder,
  given: unknown,
  refuse: (reason: string) => never,
): unknown {
  let value = given
  for (const [depth, step] of steps.entries()) {
    // A state may be a class instance with getters, so inherited keys count, short of those that all objects have.
    const isThere =
      typeof value === 'object' && value !== null && (Object.hasOwn(value, step) || !(step in {}))
    const child = isThere ? (value as Record<PropertyKey, unknown>)[step] : undefined
    if (child === undefined) {
      const hint = isObject(value) && typeof step === 'string' ? `; ${suggest(step, Object.keys(value))}` : ''
      refuse(
        `\`${text}\` is unresolved, since there is no \`${formatPath([alias, ...steps.slice(0, depth + 1)])}\`${hint}`,
      )
    }
    value = child
  }
  return value === undefined
    ? refuse(`\`${text}\` is unresolved, since the state's value is undefined`)
    : value
}
