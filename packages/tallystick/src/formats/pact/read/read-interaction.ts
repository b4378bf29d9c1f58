import { TallystickError } from '../../../contract/errors.ts'
import { replyCanHaveBody, requestCanHaveBody } from '../../../contract/http/can-have-body.ts'
import { holdsImprecise, isObject, jsonEqual } from '../../../contract/json.ts'
import { ROUNDED } from '../../rounded.ts'
import { applyGenerators, type Draft, stateExpression } from './apply-generators.ts'
import { readMessage } from './read-message.ts'
import { readRoute } from './read-route.ts'
import { readExpression, readStates } from './read-states.ts'
import type { Warn } from './rules/pact-rule.ts'
import { interactionOf } from './vocabulary.ts'
import { warnOfUnknown } from './warn-of-unknown.ts'

const FIELDS = [
  'route',
  'given',
  'params',
  'query',
  'headers',
  'req',
  'status',
  'resHeaders',
  'res',
  'generated',
  'rules',
  'bind',
]

/** One HTTP interaction as a fixture, still to be validated. Throws a `TallystickError` for one that cannot be read. */
export function readInteraction(interaction: unknown, isV4: boolean, warn: Warn): Record<string, unknown> {
  if (!isObject(interaction) || !isObject(interaction.request) || !isObject(interaction.response))
    throw new TallystickError('it lacks a `request` or a `response`')
  const { method: written = 'GET' } = interaction.request
  if (typeof written !== 'string') throw new TallystickError('its `method` is not text')
  warnOfUnknown(interaction, interactionOf(isV4), '', warn)
  if (interaction.pending === true) warn('it is pending in Pact, but a fixture always counts')

  const method = written.toUpperCase()
  const request = readMessage(interaction.request, {
    side: { body: 'req', headers: 'headers' },
    isBodiless: !requestCanHaveBody(method),
    isV4,
    warn,
  })
  const response = readMessage(interaction.response, {
    side: { body: 'res', headers: 'resHeaders' },
    isBodiless: !replyCanHaveBody(method, interaction.response.status),
    isV4,
    warn,
  })
  const path = request.path ?? '/'
  if (typeof path !== 'string' || !path.startsWith('/'))
    throw new TallystickError('its `path` does not start with a slash')
  if (path.includes('?')) warn('its `path` has a `?`, which is taken as part of the path, as in Pact')

  const states = readStates(interaction)
  if (holdsImprecise([...states.values()]))
    warn(`\`given\` has ${ROUNDED}; write its true digits as a string`)
  const expression = stateExpression(request.generators.find((each) => each.path[0] === 'path')?.value)
  const route = readRoute(path, request.pathRule, expression, warn)
  const placed = [...request.rules, ...response.rules].map(({ spelling, rule }) => [spelling, rule])
  const draft: Draft = {
    route: `${method} ${route.path}`,
    given: Object.fromEntries(states),
    params: route.params,
    ...request.parts,
    ...response.parts,
    rules: { ...route.rules, ...Object.fromEntries(placed) },
    bind: {},
  }
  for (const [name, source] of Object.entries(route.expressions)) {
    const template = readExpression(source, states, (reason) => warn(`\`params.${name}\` ${reason}`))
    if (template !== undefined) draft.bind[`params.${name}`] = template
  }
  applyGenerators(draft, [...request.generators, ...response.generators], states, warn)
  return Object.fromEntries(
    FIELDS.filter((field) => saysSomething(field, draft[field])).map((field) => [field, draft[field]]),
  )
}

function saysSomething(field: string, value: unknown): boolean {
  if (field === 'status') return value !== 200
  return value !== undefined && (field === 'req' || field === 'res' || !jsonEqual(value, {}))
}
