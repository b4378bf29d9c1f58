import { placeRules } from '../../../contract/compile/rule-book.ts'
import type { Rule } from '../../../contract/fixture.ts'
import { isObject, jsonEqual, own, setOwn } from '../../../contract/json.ts'
import { find } from '../../../contract/paths/find.ts'
import { ANY_KEY, formatPath, type Path, pathCovers } from '../../../contract/paths/path.ts'
import type { Entry } from './read-sections.ts'
import { readExpression, type States } from './read-states.ts'
import type { Warn } from './rules/pact-rule.ts'

/** A fixture in the making. It shares no object with the document. */
export interface Draft extends Record<string, unknown> {
  rules: Record<string, Rule>
  bind: Record<string, string>
}

export function stateExpression(generator: unknown): string | undefined {
  const expression = own(generator, 'expression')
  return own(generator, 'type') === 'ProviderState' && typeof expression === 'string' ? expression : undefined
}

/** Values from provider states become `bind`, and what a reply makes up goes under `generated`. */
export function applyGenerators(
  draft: Draft,
  generators: readonly Entry[],
  states: States,
  warn: Warn,
): void {
  const freeKeys = placeRules(draft.rules).flatMap(({ path }) =>
    path.includes(ANY_KEY) ? [path.slice(0, path.indexOf(ANY_KEY))] : [],
  )
  for (const { path, value } of generators) {
    const spelling = formatPath(path)
    const warnHere: Warn = (reason) => warn(`\`${spelling}\` ${reason}`)
    const expression = stateExpression(value)
    const rule = draft.rules[spelling]
    if (expression !== undefined && path[0] === 'path') continue
    if (find(draft, path).length === 0)
      warnHere('has a generator but no example that it can fill, so the generator is left out')
    else if (expression !== undefined && path[0] !== 'status') {
      const template = readExpression(expression, states, warnHere)
      if (template !== undefined) draft.bind[spelling] = template
    } else if (path[0] === 'res' && rule !== undefined && rule.like !== false) {
      // Where it cannot move, its rule says the same. Under `.*` the order of keys matters.
      const isFree = freeKeys.some((parent) => pathCovers(parent, path))
      if (!isFree && moveToGenerated(draft, path) && jsonEqual(rule, { like: true }))
        delete draft.rules[spelling]
    } else
      warnHere(`has the generator ${JSON.stringify(own(value, 'type') ?? null)}; its example is used instead`)
  }
}

function moveToGenerated(draft: Draft, path: Path): boolean {
  const key = path.at(-1) as string
  const parent = find(draft, path.slice(0, -1))[0]?.value
  if (path.length < 2 || path.some((step) => typeof step !== 'string')) return false
  if (!isObject(parent) || typeof parent[key] === 'object') return false
  let target: object = draft
  for (const step of ['generated', ...path.slice(1, -1)] as string[]) {
    if (own(target, step) === undefined) setOwn(target, step, {})
    target = own(target, step) as object
  }
  setOwn(target, key, parent[key])
  delete parent[key]
  return true
}
