import { TallystickError } from '../contract/errors.ts'
import { label } from '../contract/wording/label.ts'
import { displayPath } from '../files/display-path.ts'
import { createRouter, type Router } from '../mock/router.ts'
import { type Stub, toStub } from '../mock/stub.ts'
import { acceptFixtures } from '../workspace/fixtures/accept-fixtures.ts'
import { loadFixtures } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'

/** One whole set of valid fixtures, ready to answer. */
export interface Catalog {
  stubs: readonly Stub[]
  router: Router
}

export async function loadCatalog(
  { fixtureSource, root }: Workspace,
  onImport: (file: string) => void,
): Promise<Catalog> {
  const fixtures = await loadFixtures(fixtureSource, root, onImport)
  const stubs = acceptFixtures(fixtures)
    .filter(({ value }) => value.route !== undefined)
    .map(({ fixture, value }) => toStub(value, label(value, fixture)))
  if (stubs.length > 0) return { stubs, router: createRouter(stubs) }
  throw new TallystickError(
    `No fixture in ${displayPath(fixtureSource)} has a \`route\`, so there is nothing to serve. Add one, such as 'GET /health'.`,
  )
}
