import type { Fixture } from '../../../contract/fixture.ts'
import type { Route } from '../../../contract/routes/route.ts'
import type { Lose } from './to-schema.ts'

/** One of the fixtures that make an operation. */
export interface Member {
  fixture: Fixture
  route: Route
  lose: Lose
}
