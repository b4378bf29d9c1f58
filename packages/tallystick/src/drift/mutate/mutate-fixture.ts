import type { Fixture } from '../../contract/fixture.ts'
import type { Path } from '../../contract/paths/path.ts'
import type { MutantKind } from '../mutant.ts'
import { acceptsRequest, acceptsResponse } from './accepts.ts'
import { changeStatus } from './change-status.ts'
import { findSites } from './find-sites.ts'
import { mendRules } from './mend-rules.ts'
import { renameKey } from './rename-key.ts'
import { retypeLeaf } from './retype-leaf.ts'

export interface Mutation {
  kind: MutantKind
  path: Path
  mutated: Fixture
}

/** Every mutation of a valid fixture: its route, its request, its response, then each error. */
export function mutateFixture(fixture: Fixture): Mutation[] {
  const { errors = {}, given } = fixture
  // Checked again for every mutant, errors and chains of givens would take most of the time.
  const core: Fixture = { ...fixture, errors: {}, given: toStates(given) }
  const ofCore = [
    ...mutateRoute(core),
    ...mutateBody(core, 'query'),
    ...mutateBody(core, 'req'),
    ...mutateReply(core),
  ]
  const ofErrors = Object.entries(errors).flatMap(([name, error]) =>
    mutateReply(error).map(({ kind, path, mutated }) => ({
      kind,
      path: ['errors', name, ...path],
      mutated: { ...fixture, errors: { ...errors, [name]: mutated as typeof error } },
    })),
  )
  return [
    ...ofCore.map((each) => ({ ...each, mutated: { ...each.mutated, errors: fixture.errors, given } })),
    ...ofErrors,
  ]
}

function toStates(given: Fixture['given'] = {}): Fixture['given'] {
  return Object.fromEntries(Object.keys(given).map((alias) => [alias, 'state']))
}

function mutateRoute(fixture: Fixture): Mutation[] {
  const route = fixture.route?.replace('/', '/drifted/')
  return route === undefined ? [] : [{ kind: 'route', path: ['route'], mutated: { ...fixture, route } }]
}

function mutateReply(reply: Fixture): Mutation[] {
  const mutated = (reply.route ?? reply.status) === undefined ? undefined : changeStatus(reply)
  const ofStatus: Mutation[] = mutated ? [{ kind: 'status', path: ['status'], mutated }] : []
  return [...ofStatus, ...mutateBody(reply, 'res')]
}

function mutateBody(fixture: Fixture, root: 'query' | 'req' | 'res'): Mutation[] {
  return findSites(fixture, root).flatMap((site) => {
    const { kind, path } = site
    const mutated =
      kind === 'rename'
        ? mendRules(renameKey(fixture, site), path.slice(0, -1))
        : mendRules(retypeLeaf(fixture, site), path)
    if (!mutated) return []
    // A change that the matcher lets through would be a hole that no test can close.
    const isAllowed = root === 'res' ? acceptsResponse(mutated, fixture) : acceptsRequest(fixture, mutated)
    return isAllowed ? [] : [{ kind, path, mutated }]
  })
}
