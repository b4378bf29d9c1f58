import { compileRequest, compileResponse } from '../../contract/compile/compile-message.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import { editAt, exampleBody, exampleRequest, exampleResponse } from '../../contract/example.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { isEnvelope } from '../../contract/graphql/envelope.ts'
import { lowerCased, replyCanHaveBody, TRANSPORT_HEADERS } from '../../contract/http/message.ts'
import { jsonEqual, own } from '../../contract/json.ts'
import { compareRequest, compareResponse } from '../../contract/match/match-message.ts'
import { isExact } from '../../contract/match/match-scalar.ts'
import { ANY_ITEM, find, formatPath, type Path } from '../../contract/paths.ts'
import { validateFixture } from '../../contract/validate/validate-fixture.ts'
import { messageKey } from '../../runners/probe/plan.ts'
import type { Tampering } from '../../runners/probe/tamper.ts'
import type { DriftResult } from '../drift-result.ts'
import type { Mutant, MutantKind } from '../mutant.ts'
import { fixRules, renameKey, retypeLeaf, unusedName } from './edit-fixture.ts'
import { findSites } from './find-sites.ts'

const REPLY_ROOTS: unknown[] = ['status', 'resHeaders', 'res']

/** The mutants of valid fixtures, in an order that depends on nothing else, so that shards agree on it. */
export function listMutants(fixtures: DriftResult['fixtures'], isStrict = false): Mutant[] {
  return fixtures.flatMap(({ fixture, file, value }) =>
    mutateFixture(value, isStrict).map(({ kind, path, error, mutated, to, from, events }) => {
      const changed = Object.entries(mutated).filter(([field, now]) => !jsonEqual(now, own(value, field)))
      const message = messageKey(REPLY_ROOTS.includes(path[0]) ? 'reply' : 'request', error)
      return {
        fixture,
        file,
        kind,
        path: formatPath(error === undefined ? path : ['errors', error, ...path]),
        changes: Object.fromEntries(changed),
        onWire: { message, path: formatPath(path), isRename: kind === 'rename', to, from, events },
      }
    }),
  )
}

/** One change, both as a whole new fixture and as what would make it on the wire. */
interface Mutation extends Pick<Tampering, 'to' | 'from' | 'events'> {
  kind: MutantKind
  /** Within the message. */
  path: Path
  /** The error whose response it changes. */
  error?: string
  mutated: Fixture
}

const MOVED = '/drifted'

/** Every mutation of a valid fixture: its route, its request, its response, then each error. */
function mutateFixture(fixture: Fixture, isStrict: boolean): Mutation[] {
  const { errors = {}, given } = fixture
  // Checked again for every mutant, errors and chains of givens would take most of the time.
  const core: Fixture = { ...fixture, errors: {}, given: toStates(given) }
  const ofCore = [
    ...mutateRoute(core),
    ...mutateBody(core, 'query'),
    ...(isStrict ? renameHeaders(core, 'headers') : []),
    ...mutateBody(core, 'req'),
    ...mutateReply(core, isStrict),
  ]
  const ofErrors = Object.entries(errors).flatMap(([name, error]) =>
    mutateReply(error, isStrict).map(({ mutated, ...mutation }) => ({
      ...mutation,
      error: name,
      mutated: { ...fixture, errors: { ...errors, [name]: mutated as typeof error } },
    })),
  )
  const all = [
    ...ofCore.map((each) => ({ ...each, mutated: { ...each.mutated, errors: fixture.errors, given } })),
    ...ofErrors,
  ]
  if (fixture.protocol !== 'graphql') return all
  // An error was changed apart from the document, which may not allow the result.
  return all
    .filter(({ kind, path }) => !isEnvelope(path, kind === 'rename' ? 'key' : 'value'))
    .map(renameInErrors)
    .filter(({ mutated }) => validateFixture(JSON.parse(JSON.stringify(mutated))).length === 0)
}

/** One document selects for every response, so a field of `data` is renamed in all of them. */
function renameInErrors(mutation: Mutation): Mutation {
  const { kind, path, error, mutated, to } = mutation
  if (kind !== 'rename' || path[1] !== 'data' || error !== undefined || !mutated.errors) return mutation
  const errors = Object.entries(mutated.errors).map(([name, reply]) => {
    const site = findSites(reply, 'res').find((each) => formatPath(each.path) === formatPath(path))
    return [name, site ? renameKey(reply, site, to as string) : reply]
  })
  return { ...mutation, mutated: { ...mutated, errors: Object.fromEntries(errors) } }
}

function toStates(given: Fixture['given'] = {}): Fixture['given'] {
  return Object.fromEntries(Object.keys(given).map((alias) => [alias, 'state']))
}

function mutateRoute(fixture: Fixture): Mutation[] {
  // GraphQL Yoga answers on any path that ends as its own does.
  const [, start, end] = (fixture.protocol && /^(.*)(\/[^/:]+)$/.exec(fixture.route ?? '')) || []
  if (end !== undefined && end !== MOVED) {
    const mutated = { ...fixture, route: start + MOVED }
    return [{ kind: 'route', path: ['route'], mutated, to: MOVED, from: [end] }]
  }
  const route = fixture.route?.replace('/', `${MOVED}/`)
  return route === undefined
    ? []
    : [{ kind: 'route', path: ['route'], mutated: { ...fixture, route }, to: MOVED }]
}

function mutateReply(reply: Fixture, isStrict: boolean): Mutation[] {
  const mutated = (reply.route ?? reply.status) === undefined ? undefined : changeStatus(reply)
  const ofStatus: Mutation[] = mutated
    ? [{ kind: 'status', path: ['status'], mutated, to: mutated.status }]
    : []
  const further = [
    ...(isStrict ? renameHeaders(reply, 'resHeaders') : []),
    ...revalueStrings(reply, isStrict),
  ]
  return [...ofStatus, ...mutateBody(reply, 'res'), ...further]
}

function mutateBody(fixture: Fixture, root: 'query' | 'req' | 'res'): Mutation[] {
  return findSites(fixture, root).flatMap((site) => {
    const { kind, path, events } = site
    if (kind === 'name' || kind === 'text') return []
    // A rule on any event may conflict with the change.
    const reach = events ? path.with(1, ANY_ITEM) : path
    const mutated =
      kind === 'rename'
        ? fixRules(renameKey(fixture, site), reach.slice(0, -1))
        : fixRules(retypeLeaf(fixture, site), reach)
    if (!mutated || isAllowed(root, fixture, mutated)) return []
    const to =
      kind === 'rename'
        ? unusedName(fixture)
        : find({ ...mutated, res: exampleBody(mutated) }, site.places[0]?.path ?? path)[0]?.value
    return [{ kind, path, mutated, to, events }]
  })
}

/** The nearest status of the same class that the rules do not allow, if there is one. */
function changeStatus(fixture: Fixture): Fixture | undefined {
  const { status = 200 } = fixture
  const first = status - (status % 100)
  // A success goes to 200 or 201, which are the ones that APIs mix up.
  const start = first === 200 ? 0 : (status % 100) + 1
  const others = Array.from({ length: 100 }, (_, i) => first + ((start + i) % 100))
  const other = others.find(
    (each) =>
      each !== status &&
      replyCanHaveBody(undefined, each) &&
      !acceptsResponse(fixture, { ...fixture, status: each }),
  )
  if (other === undefined) return undefined
  const { status: dropped, ...rules } = fixture.rules ?? {}
  return { ...fixture, status: other, ...(dropped && { rules }) }
}

/** A rename of each stated header. The content type is the body's, and the transport's own are never compared. */
function renameHeaders(fixture: Fixture, root: 'headers' | 'resHeaders'): Mutation[] {
  const entries = [...lowerCased(fixture[root])]
  const lowered = { ...fixture, [root]: Object.fromEntries(entries) }
  return entries.flatMap(([name, value]): Mutation[] => {
    if (name === 'content-type' || TRANSPORT_HEADERS.has(name)) return []
    const path = [root, name]
    const mutated = fixRules(renameKey(lowered, { kind: 'rename', path, places: [{ path, value }] }), [root])
    if (!mutated || isAllowed(root, fixture, mutated)) return []
    return [{ kind: 'rename', path, mutated, to: unusedName(fixture) }]
  })
}

/** Another value for each string of a response that the API must send exactly. An event's name is changed even without `strict`. */
function revalueStrings(reply: Fixture, isStrict: boolean): Mutation[] {
  const { body } = compileResponse(reply)
  const to = unusedName(reply)
  return findSites(reply, 'res').flatMap(({ kind, path, places, events }): Mutation[] => {
    if (kind === 'rename' || !(isStrict || kind === 'name')) return []
    const exact = places.filter((place) => isExactString(body, place.path.slice(1)))
    if (exact.length === 0) return []
    const mutated = exact.reduce((edited, place) => editAt(edited, place.path, () => to), reply)
    return [{ kind: 'revalue', path, mutated, to, events, from: exact.map(({ value }) => value) }]
  })
}

function isExactString(
  expectation: Expectation | undefined,
  [step, ...rest]: readonly (string | number)[],
): boolean {
  if (expectation === undefined || !isExact(expectation)) return false
  const { example, like, keys, anyKey, items, anyItem } = expectation
  if (step === undefined) return typeof example === 'string' && !like
  return isExactString(
    typeof step === 'number' ? (items?.[step] ?? anyItem) : (keys?.get(step) ?? anyKey),
    rest,
  )
}

/** A change that the matcher lets through would be a hole that no test can close. */
function isAllowed(root: string, original: Fixture, mutated: Fixture): boolean {
  if (REPLY_ROOTS.includes(root)) return acceptsResponse(mutated, original)
  return compareRequest(compileRequest(original), exampleRequest(mutated)).mismatches().length === 0
}

/** Whether one fixture matches the other's example response. */
function acceptsResponse(contract: Fixture, example: Fixture): boolean {
  return compareResponse(compileResponse(contract), exampleResponse(example)).mismatches().length === 0
}
