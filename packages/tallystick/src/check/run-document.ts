import { replyNames, replyOf } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import type { SuiteRun } from '../runners/reports/suite-run.ts'
import { type ApiDocument, exchangeOf } from '../schemas/api-document.ts'
import { findMismatches } from '../schemas/compare-fixture.ts'
import type { Schemas } from '../schemas/load-schemas.ts'
import type { Exchange } from '../traffic/exchange.ts'
import { knownRoutes } from '../traffic/known-routes.ts'
import { findRoute, routeOfCall } from '../traffic/pair-routes.ts'
import { uncheckedParts } from './check-schemas.ts'
import { runObserved } from './observe/run-observed.ts'

/** Observes a document as if it were an API's tests. `schemas` are an OpenAPI document's own. */
export function runDocument(
  { side, format, exchanges }: ApiDocument,
  fixtures: readonly Fixture[],
  schemas: Schemas | undefined,
): Promise<SuiteRun> {
  return runObserved(side, fixtures, side.dir, async (recorder) => {
    const routes = knownRoutes(fixtures)
    const isKnown = (exchange: Exchange): boolean => findRoute(routeOfCall(exchange), routes) !== undefined
    const shown =
      format === 'openapi'
        ? [...exchanges.filter((each) => !isKnown(each)), ...(await acceptedReplies(fixtures, schemas))]
        : exchanges
    for (const exchange of shown) recorder?.onExchange(exchange)
    return { files: [] }
  })
}

/** A schema allows more than its samples show, so it is asked about each fixture's own responses. */
async function acceptedReplies(fixtures: readonly Fixture[], schemas?: Schemas): Promise<Exchange[]> {
  const accepted: Exchange[] = []
  for (const fixture of fixtures) {
    const own = schemas?.get(fixture.route)
    if (!own) continue
    for (const error of replyNames(fixture)) {
      const reply = replyOf(fixture, error)
      if (!own.lists?.(reply.status) || uncheckedParts(reply, own).includes('res')) continue
      const mismatches = await findMismatches(own, fixture, 'res', error)
      if (mismatches.length === 0) accepted.push(exchangeOf(fixture, reply))
    }
  }
  return accepted
}
