import type { Fixture } from '../fixture.ts'
import { own } from '../json.ts'

/** Every example that a fixture has of a reply's `data`, those of its errors included. */
export function exampleData(fixture: Fixture): unknown[] {
  return [fixture, ...Object.values(fixture.errors ?? {})]
    .flatMap(({ res, generated }) => [own(res, 'data'), own(generated, 'data')])
    .filter((data) => data !== undefined)
}
