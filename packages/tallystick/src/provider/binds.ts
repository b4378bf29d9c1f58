import { type Placeholder, parseTemplate } from '../contract/bind-template.ts'
import { placeRules, ruleAt } from '../contract/compile/expectation.ts'
import { messageOf, TallystickError } from '../contract/errors.ts'
import { editAt } from '../contract/example.ts'
import type { Fields, Fixture, Reply } from '../contract/fixture.ts'
import { lowerCased } from '../contract/http/message.ts'
import { label } from '../contract/identity.ts'
import { holdsImprecise, isObject, own } from '../contract/json.ts'
import { formatPath, isHeaderRoot, type Path, parsePath } from '../contract/paths.ts'
import { suggest } from '../contract/wording.ts'
import type { Freshen } from './freshen.ts'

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
      const found = lookUp(part, givens.get(part.alias), refuse)
      if (typeof found === 'bigint' && parts.length > 1) return found
      const value = asJson(found, (reason) => refuse(`\`${part.text}\` has no JSON: ${reason}`))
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
    let child = childOf(value, step)
    if (child === undefined && isObject(value) && typeof value.toJSON === 'function')
      child = childOf(value.toJSON(), step)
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

/** A state may be a class instance with getters, so inherited keys count, short of those that all objects have. */
function childOf(value: unknown, step: PropertyKey): unknown {
  const isThere = typeof value === 'object' && value !== null && (Object.hasOwn(value, step) || !(step in {}))
  return isThere ? (value as Record<PropertyKey, unknown>)[step] : undefined
}

/** A value as an API would send it. What JSON would silently turn into `null` or `{}` is rejected. */
function asJson(value: unknown, refuse: (reason: string) => never): unknown {
  try {
    const text = JSON.stringify(value, function (this: Record<string, unknown>, key, each: unknown) {
      const kind = Object.prototype.toString.call(each).slice('[object '.length, -1)
      if (['Map', 'Set', 'Promise', 'BigInt'].includes(kind)) throw new Error(`it holds a ${kind}`)
      if (typeof each === 'number' && !Number.isFinite(each)) throw new Error(`it holds ${each}`)
      if (each === null && this[key] instanceof Date) throw new Error('it holds an invalid Date')
      return each
    })
    if (text === undefined) throw new Error(`it is a ${typeof value}`)
    return JSON.parse(text)
  } catch (error) {
    return refuse(messageOf(error))
  }
}

/** A copy of a fixture with real values in place of its examples. */
export function applyBindings(fixture: Fixture, bindings: readonly Binding[]): Fixture {
  return bindings.reduce(applyBinding, fixture)
}

function applyBinding(fixture: Fixture, { path, value }: Binding): Fixture {
  const [root, name] = path as [string, string]
  // A header is the one thing that may be bound with no example.
  if (isHeaderRoot(root)) {
    const headers = Object.entries((own(fixture, root) ?? {}) as Fields)
    const others = headers.filter(([written]) => written.toLowerCase() !== name)
    return { ...fixture, [root]: Object.fromEntries([...others, [name, value]]) }
  }
  return editAt(fixture, path, () => value)
}

/** A fixture's response for when no `given` has run: a bound path's value is unknown, and its type is not. */
export function bindsByType(fixture: Fixture): Reply {
  const placed = placeRules(fixture.rules)
  const rules = Object.fromEntries(placed.map(({ spelling, rule }) => [spelling, rule]))
  const resHeaders = { ...fixture.resHeaders }
  // The content type is checked with the body, and an example of it would change how that is read.
  const stated = ['content-type', ...lowerCased(resHeaders).keys()]
  for (const text of Object.keys(fixture.bind ?? {})) {
    const path = parsePath(text) as Path
    const [root, name] = path as [string, string]
    if (root === 'resHeaders' && !stated.includes(name)) resHeaders[name] = ''
    rules[formatPath(path)] = { ...ruleAt(placed, path), like: true }
  }
  return { ...fixture, resHeaders, rules }
}
