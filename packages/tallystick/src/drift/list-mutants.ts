import { jsonEqual, own } from '../contract/json.ts'
import { formatPath } from '../contract/paths/path.ts'
import type { DriftResult } from './drift-result.ts'
import type { Mutant } from './mutant.ts'
import { mutateFixture } from './mutate/mutate-fixture.ts'

/** The mutants of valid fixtures, in an order that depends on nothing else, so that shards agree on it. */
export function listMutants(fixtures: DriftResult['fixtures']): Mutant[] {
  return fixtures.flatMap(({ fixture, file, value }) =>
    mutateFixture(value).map(({ kind, path, mutated }) => {
      const changed = Object.entries(mutated).filter(([field, now]) => !jsonEqual(now, own(value, field)))
      return { fixture, file, kind, path: formatPath(path), changes: Object.fromEntries(changed) }
    }),
  )
}
