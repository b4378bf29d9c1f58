import { TallystickError } from '../contract/errors.ts'
import { createRouter, type Router } from '../mock/router.ts'
import { type Stub, toStubs } from '../mock/stub.ts'
import { displayPath } from '../workspace/display-path.ts'
import { loadFixtures } from '../workspace/load-fixtures.ts'
import { messageOf } from '../workspace/message-of.ts'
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
  const stubs = fixtures.flatMap(({ exportName, file, value }) => {
    try {
      return toStubs({ [exportName]: value })
    } catch (error) {
      throw error instanceof TallystickError ? new TallystickError(`${file}: ${messageOf(error)}`) : error
    }
  })
  if (stubs.length > 0) return { stubs, router: createRouter(stubs) }
  throw new TallystickError(
    `No fixture in ${displayPath(fixtureSource)} has a \`route\`, so there is nothing to serve. Add one, such as 'GET /health'.`,
  )
}
