import { editAt } from '../../contract/example.ts'
import type { Fixture, Rule } from '../../contract/fixture.ts'
import { renameInDocument } from '../../contract/graphql/rename-in-document.ts'
import { isObject } from '../../contract/json.ts'
import { formatPath, type Path, parsePath, segmentCovers } from '../../contract/paths.ts'
import { splitRule, VALUE_LIMITS } from '../../contract/rules.ts'
import { validateFixture } from '../../contract/validate/validate-fixture.ts'
import type { Site } from './find-sites.ts'

/** The key under a new name, with its GraphQL document and the rules and binds at or below it following. */
export function renameKey(fixture: Fixture, { path, places }: Site, to = unusedName(fixture)): Fixture {
  const depth = path.length - 1
  const from = path[depth]

  function follow(text: string): string {
    const stated = parsePath(text) as Path
    const isAlong = [path, ...places.map((place) => place.path)].some((each) => overlaps(stated, each))
    return stated[depth] === from && isAlong ? formatPath(stated.with(depth, to)) : text
  }

  const rename = (parent: unknown): unknown =>
    isObject(parent) ? mapKeys(parent, (key) => (key === from ? to : key)) : parent
  return {
    ...places.reduce(
      (edited, place) => editAt(edited, place.path.slice(0, -1), rename),
      renameInDocument(fixture, path, to),
    ),
    ...(fixture.rules && { rules: mapKeys(fixture.rules, follow) }),
    ...(fixture.bind && { bind: mapKeys(fixture.bind, follow) }),
  }
}

/** Not built from the old name, which a test that searches the body's text would still find. */
export function unusedName(fixture: Fixture): string {
  const text = JSON.stringify(fixture)
  let name = 'drifted'
  for (let n = 2; text.includes(name); n++) name = `drifted${n}`
  return name
}

function mapKeys<T>(object: Readonly<Record<string, T>>, map: (key: string) => string): Record<string, T> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [map(key), value]))
}

const FIRST_NUMBER = 4242

/** A string as a number, and anything else as a string, without the binds that would put the old value back. */
export function retypeLeaf(fixture: Fixture, { path, places }: Site): Fixture {
  // One type for all items, as `like` demands, but a value for each, since they may be ids.
  const wasString = typeof places[0]?.value === 'string'
  const oldTexts = new Set(places.map(({ value }) => (typeof value === 'object' ? '' : String(value))))
  let counter = FIRST_NUMBER

  function nextValue(): string | number {
    const value = wasString ? counter++ : `drifted${counter++}`
    return oldTexts.has(String(value)) ? nextValue() : value
  }

  const retyped = places.reduce((edited, place) => editAt(edited, place.path, nextValue), fixture)
  if (!fixture.bind) return retyped
  const kept = Object.entries(fixture.bind).filter(([text]) => !overlaps(parsePath(text) as Path, path))
  return { ...retyped, bind: Object.fromEntries(kept) }
}

type Rules = Record<string, Rule | undefined>

/** From the smallest change to the largest. `undefined` drops the rule. */
const LOOSENINGS: ((rule: Rule) => Rule | undefined)[] = [
  (rule) => {
    const [, rest] = splitRule(rule, VALUE_LIMITS)
    return Object.keys(rest).length > 0 ? rest : undefined
  },
  () => undefined,
  (rule) => (rule.absent ? rule : { like: false }),
]

/** Makes a changed fixture valid by giving up as few as possible of the rules along the changed path. */
export function fixRules(changed: Fixture, path: Path): Fixture | undefined {
  if (validateFixture(changed).length === 0) return changed
  const withRules = (rules: Rules): Fixture => ({
    ...changed,
    rules: Object.fromEntries(Object.entries(rules).flatMap(([text, rule]) => (rule ? [[text, rule]] : []))),
  })
  const isValid = (rules: Rules): boolean => validateFixture(withRules(rules)).length === 0
  const candidates = Object.entries(changed.rules ?? {}).filter(([text]) =>
    overlaps(parsePath(text) as Path, path),
  )

  for (const loosen of LOOSENINGS) {
    const rules: Rules = { ...changed.rules }
    for (const [text, rule] of candidates) rules[text] = loosen(rule)
    if (!isValid(rules)) continue
    for (const [text, rule] of candidates) if (isValid({ ...rules, [text]: rule })) rules[text] = rule
    return withRules(rules)
  }
  return undefined
}

/** Whether two paths, either with wildcards, can match at every step that both have. */
function overlaps(a: Path, b: Path): boolean {
  return a.every((step, i) => {
    const other = b[i]
    return other === undefined || segmentCovers(step, other) || segmentCovers(other, step)
  })
}
