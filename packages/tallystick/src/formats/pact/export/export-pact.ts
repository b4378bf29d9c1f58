import { placeRules, ruleAt } from '../../../contract/compile/expectation.ts'
import { TallystickError } from '../../../contract/errors.ts'
import { replyOf } from '../../../contract/example.ts'
import { type Fixture, type Given, isFixtureLike, type StateReference } from '../../../contract/fixture.ts'
import { lowerCased } from '../../../contract/http/message.ts'
import { label } from '../../../contract/identity.ts'
import { formatPath, isHeaderRoot, type Path, parsePath } from '../../../contract/paths.ts'
import { parseRoute } from '../../../contract/routes/route.ts'
import type { Export, Remark } from '../../import-result.ts'
import { type Warn, warnAt } from '../../notes.ts'
import type { PactDocument, PactInteraction } from '../pact-document.ts'
import { writeGenerators } from './write-generators.ts'
import { unlessEmpty, writeRequest, writeResponse } from './write-message.ts'

export interface PactParties {
  consumer: string
  provider: string
}

/**
 * Valid fixtures as a Pact document, version 4: an interaction for each, and for each of its errors.
 *
 * @example
 * const { document, losses } = exportPact([signInFixture], { consumer: 'web', provider: 'api' })
 */
export function exportPact(fixtures: readonly Fixture[], parties: PactParties): Export<PactDocument> {
  for (const party of ['consumer', 'provider'] as const) {
    const name: unknown = parties?.[party]
    if (typeof name !== 'string' || name.trim() === '')
      throw new TallystickError(`A Pact document needs the name of its \`${party}\`.`)
  }
  const losses: Remark[] = []
  const interactions = fixtures.flatMap((fixture) => {
    const reasons = new Set<string>()
    const written = writeInteractions(fixture, (reason) => reasons.add(reason))
    for (const reason of reasons) losses.push({ item: label(fixture), reason })
    return written
  })
  const document: PactDocument = {
    consumer: { name: parties.consumer },
    provider: { name: parties.provider },
    interactions,
    metadata: { pactSpecification: { version: '4.0' } },
  }
  // The document must share nothing with the fixtures, and has no use for keys that are undefined.
  return { document: JSON.parse(JSON.stringify(document)), losses }
}

type State = NonNullable<PactInteraction['providerStates']>[number]

/** A fixture's own interaction, then one for each of its errors. */
function writeInteractions(fixture: Fixture, warn: Warn): PactInteraction[] {
  const route = parseRoute(fixture.route ?? '')
  if (route === undefined) {
    warn('it has no `route`, so it is left out')
    return []
  }
  const description = label(fixture)
  const states = Object.entries(fixture.given ?? {}).map(([alias, given]) =>
    writeState(given, warnAt(['given', alias], warn)),
  )
  const generators = writeGenerators(fixture, route, warn)
  const settled = withoutBinds(fixture, warn)
  const own: PactInteraction = {
    type: 'Synchronous/HTTP',
    description,
    providerStates: unlessEmpty(states),
    request: { ...writeRequest(settled, route, warn), generators: unlessEmpty(generators.request) },
    response: { ...writeResponse(settled, warn), generators: unlessEmpty(generators.response) },
  }
  const errors = Object.keys(fixture.errors ?? {}).map((name): PactInteraction => {
    const state = `${description} fails with ${name}`
    const at = formatPath(['errors', name])
    warn(`\`${at}\` has no request of its own, so the provider state \`${state}\` must provoke it`)
    const response = writeResponse(replyOf(fixture, name), (reason) => warn(`in \`${at}\`, ${reason}`))
    return { ...own, description: state, providerStates: [...states, { name: state }], response }
  })
  return [own, ...errors]
}

function writeState(given: Given, warn: Warn): State {
  if (typeof given === 'string') return { name: given }
  if (!isFixtureLike(given)) {
    const { state, params } = given as StateReference
    return { name: state, params }
  }
  const name = `after ${label(given as Fixture)}`
  warn(`is a fixture, which Pact cannot replay, so it becomes the provider state \`${name}\``)
  return { name }
}

/** A generator can only replace a header that is there, and Pact's verifier runs none on a response. */
function withoutBinds(fixture: Fixture, warn: Warn): Fixture {
  const placed = placeRules(fixture.rules)
  const rules = Object.fromEntries(placed.map(({ spelling, rule }) => [spelling, rule]))
  const fields = { headers: { ...fixture.headers }, resHeaders: { ...fixture.resHeaders } }
  for (const text of Object.keys(fixture.bind ?? {})) {
    const path = parsePath(text) as Path
    const [root, name] = path as [keyof typeof fields | 'res', string]
    const lacksExample = isHeaderRoot(root) && root !== 'res' && !lowerCased(fields[root]).has(name)
    if (lacksExample) {
      fields[root] = { ...fields[root], [name]: 'example' }
      warnAt(path, warn)('is bound with no example, so Pact gets a made-up one, matched by type')
    }
    const isReply = root === 'res' || root === 'resHeaders'
    if (isReply) warnAt(path, warn)("is bound, but Pact's verifier checks only its type")
    if (isReply || lacksExample) rules[formatPath(path)] = { ...ruleAt(placed, path), like: true }
  }
  return { ...fixture, ...fields, rules }
}
