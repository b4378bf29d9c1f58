import { TallystickError } from '../../../contract/errors.ts'
import type { StateReference } from '../../../contract/fixture.ts'
import { isObject, own, toArray } from '../../../contract/json.ts'
import { formatPath } from '../../../contract/paths/path.ts'
import type { Warn } from './rules/pact-rule.ts'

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
    states.set(
      states.has(alias) ? `${alias}_${states.size + 1}` : alias,
      hasParams ? { state, params } : state,
    )
  }
  return states
}

/** `there is an alligator named Mary` gives `alligatorNamedMary`. */
function aliasOf(state: string): string {
  const words = (state.toLowerCase().match(/\p{L}[\p{L}\p{N}]*/gu) ?? []).filter((word) => !FILLER.test(word))
  const [first = 'state', ...rest] = words.slice(0, 3)
  return first + rest.map((word) => word.replace(/^./u, (letter) => letter.toUpperCase())).join('')
}

/** Pact's `/users/${id}`, or a bare `id`, as the template `/users/{state.id}`. */
export function readExpression(expression: string, states: States, warn: Warn): string | undefined {
  const parts = expression.includes('${') ? expression.split(/\$\{([^{}]*)\}/) : ['', expression]
  const last = [...states.keys()].at(-1)
  if (last === undefined || parts.some((part, i) => i % 2 === 0 && /[{}]/.test(part))) {
    warn(
      `is not bound to \`${expression}\`: ${last === undefined ? 'there is no provider state' : 'its text has braces'}`,
    )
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
