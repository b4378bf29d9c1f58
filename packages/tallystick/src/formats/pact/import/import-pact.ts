import { TallystickError } from '../../../contract/errors.ts'
import type { Fixture } from '../../../contract/fixture.ts'
import { replyCanHaveBody, requestCanHaveBody } from '../../../contract/http/message.ts'
import { holdsImprecise, isArray, isObject, own } from '../../../contract/json.ts'
import { assertDepth } from '../../assert-depth.ts'
import { ImportCollector, tidy } from '../../import-collector.ts'
import { type Import, ROUNDED } from '../../import-result.ts'
import type { Warn } from '../../notes.ts'
import { readMessage } from './read-message.ts'
import { readRoute } from './read-route.ts'
import { applyGenerators, type Draft, readStates, stateExpression } from './read-states.ts'
import { DOCUMENT, interactionOf, warnOfUnknown } from './warn-of-unknown.ts'

const NOT_HTTP = 'it is a message, and fixtures describe only HTTP'

/**
 * A fixture for each HTTP interaction of a Pact document, versions 1 to 4.
 *
 * @example
 * const { fixtures, skipped, warnings } = await importPact(JSON.parse(text))
 */
export async function importPact(doc: unknown): Promise<Import> {
  const [interactions, messages] = [own(doc, 'interactions'), own(doc, 'messages')]
  if (!isArray(interactions) && !isArray(messages)) {
    throw new TallystickError('This is not a Pact document: it has no list of `interactions` or `messages`.')
  }
  assertDepth(doc)

  const collector = new ImportCollector()
  warnOfUnknown(doc, DOCUMENT, '', (reason) => collector.warn('the document', reason))
  const isV4 = /^4/.test(String(own(own(own(doc, 'metadata'), 'pactSpecification'), 'version')))
  for (const [i, interaction] of (isArray(interactions) ? interactions : []).entries()) {
    const title = descriptionOf(interaction)
    const item = title ?? `interaction ${i + 1}`
    const type = own(interaction, 'type')
    if (typeof type === 'string' && /Messages$/i.test(type)) {
      collector.skip(item, NOT_HTTP)
      continue
    }
    collector.attempt(item, () => {
      const warnings: string[] = []
      const fixture = readInteraction(copyOf(interaction), isV4 || type !== undefined, (reason) =>
        warnings.push(reason),
      )
      if (collector.add(item, fixture, { title })) for (const reason of warnings) collector.warn(item, reason)
    })
  }
  for (const [i, message] of (isArray(messages) ? messages : []).entries()) {
    collector.skip(descriptionOf(message) ?? `message ${i + 1}`, NOT_HTTP)
  }
  return collector.finish()
}

function descriptionOf(interaction: unknown): string | undefined {
  const description = own(interaction, 'description')
  return typeof description === 'string' && description.trim() !== '' ? description : undefined
}

/** YAML can hold what JSON cannot, such as an object that contains itself. */
function copyOf(interaction: unknown): unknown {
  const finite = (_key: string, value: unknown): unknown => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError(`it holds ${value}`)
    return value
  }
  try {
    return JSON.parse(JSON.stringify(interaction ?? null, finite))
  } catch (error) {
    throw new TallystickError(`it is not JSON data (${(error as Error).message.split('\n')[0]})`)
  }
}

/** One HTTP interaction as a fixture, still to be validated. Throws a `TallystickError` for one that cannot be read. */
function readInteraction(interaction: unknown, isV4: boolean, warn: Warn): Fixture {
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
  const route = readRoute(path, request.pathRule, expression, states, warn)
  const placed = [...request.rules, ...response.rules].map(({ spelling, rule }) => [spelling, rule])
  const draft: Draft = {
    route: `${method} ${route.path}`,
    given: Object.fromEntries(states),
    params: route.params,
    ...request.parts,
    ...response.parts,
    generated: {},
    rules: { ...route.rules, ...Object.fromEntries(placed) },
    bind: route.bind,
  }
  applyGenerators(draft, [...request.generators, ...response.generators], states, warn)
  return tidy(draft)
}
