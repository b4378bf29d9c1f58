import { placeRules } from '../../../contract/compile/expectation.ts'
import { TallystickError } from '../../../contract/errors.ts'
import type { Rule, StateReference } from '../../../contract/fixture.ts'
import { isObject, jsonEqual, own, setOwn, toArray } from '../../../contract/json.ts'
import { ANY_KEY, find, formatPath, type Path, pathCovers } from '../../../contract/paths.ts'
import { camelCase } from '../../../contract/words.ts'
import { type Warn, warnAt } from '../../notes.ts'
import type { Entry } from './read-message.ts'

/** Provider states by alias. */
export type States = Map<string, string | StateReference>

const FILLER = /^(an?|the|there|is|are|has|have|with|in|of|for)$/

export function readStates(interaction: Record<string, unknown>): States {
  const written = interaction.providerStates ?? interaction.providerState ?? interaction.provider_state ?? []
  const list = toArray(written).filter((each) => each !== '' && own(each, 'name') !== '')
  const states: States = new Map()
  for (const each of list) {
    const [state, params] = [typeof each === 'string' ? each : own(each, 'name'), own(each, 'params')]
    if (typeof state !== 'string') throw new TallystickError('one of its provider states has no name')
    const hasParams = isObject(params) && Object.keys(params).length > 0
    const alias = aliasOf(state)
    const unique = states.has(alias) ? `${alias}_${states.size + 1}` : alias
    states.set(unique, hasParams ? { state, params } : state)
  }
  return states
}

/** `there is an alligator named Mary` gives `alligatorNamedMary`. */
function aliasOf(state: string): string {
  const words = (state.toLowerCase().match(/\p{L}[\p{L}\p{N}]*/gu) ?? []).filter((word) => !FILLER.test(word))
  return camelCase(words.slice(0, 3)) || 'state'
}

/** Pact's `/users/${id}`, or a bare `id`, as the template `/users/{state.id}`. */
export function readExpression(expression: string, states: States, warn: Warn): string | undefined {
  const parts = expression.includes('${') ? expression.split(/\$\{([^{}]*)\}/) : ['', expression]
  const last = [...states.keys()].at(-1)
  if (last === undefined || parts.some((part, i) => i % 2 === 0 && /[{}]/.test(part))) {
    const reason = last === undefined ? 'there is no provider state' : 'its text has braces'
    warn(`is not bound to \`${expression}\`: ${reason}`)
    return undefined
  }
  // Pact pools what all states return, whereas a template names one.
  const placeholder = (key: string): string => {
    const owner = [...states].findLast(([, state]) => own(own(state, 'params'), key) !== undefined)?.[0]
    if (owner === undefined && states.size > 1)
      warn(`takes \`${key}\` from the last state; change its \`bind\` if another returns it`)
    return `{${formatPath([owner ?? last, key])}}`
  }
  return parts.map((part, i) => (i % 2 === 0 ? part : placeholder(part))).join('')
}

/** A fixture in the making. It shares no object with the document. */
export interface Draft extends Record<string, unknown> {
  rules: Record<string, Rule>
  bind: Record<string, string>
}

export function stateExpression(generator: unknown): string | undefined {
  const expression = own(generator, 'expression')
  return own(generator, 'type') === 'ProviderState' && typeof expression === 'string' ? expression : undefined
}

/** Values from provider states become `bind`, and what a response makes up goes under `generated`. */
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
    const warnHere = warnAt(path, warn)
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
