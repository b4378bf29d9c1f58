import { exampleBody } from '../../contract/example.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { isEnvelope } from '../../contract/graphql/is-envelope.ts'
import { find } from '../../contract/paths/find.ts'
import { ANY_ITEM, formatPath } from '../../contract/paths/path.ts'
import { validateFixture } from '../../contract/validate/validate-fixture.ts'
import { acceptsRequest, acceptsResponse } from './accepts.ts'
import { changeStatus } from './change-status.ts'
import { findSites } from './find-sites.ts'
import { mendRules } from './mend-rules.ts'
import type { Mutation } from './mutation.ts'
import { renameKey, unusedName } from './rename-key.ts'
import { retypeLeaf } from './retype-leaf.ts'
import { renameHeaders, revalueStrings } from './strict-mutations.ts'

const MOVED = '/drifted'

/** Every mutation of a valid fixture: its route, its request, its response, then each error. */
export function mutateFixture(fixture: Fixture, isStrict: boolean): Mutation[] {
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

/** One document selects for every reply, so a field of `data` is renamed in all of them. */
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
    // A rule on any event may stand in the way.
    const reach = events ? path.with(1, ANY_ITEM) : path
    const mutated =
      kind === 'rename'
        ? mendRules(renameKey(fixture, site), reach.slice(0, -1))
        : mendRules(retypeLeaf(fixture, site), reach)
    if (!mutated) return []
    // A change that the matcher lets through would be a hole that no test can close.
    const isAllowed = root === 'res' ? acceptsResponse(mutated, fixture) : acceptsRequest(fixture, mutated)
    if (isAllowed) return []
    const to =
      kind === 'rename'
        ? unusedName(fixture)
        : find({ ...mutated, res: exampleBody(mutated) }, site.places[0]?.path ?? path)[0]?.value
    return [{ kind, path, mutated, to, events }]
  })
}
