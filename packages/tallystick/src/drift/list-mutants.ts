import { jsonEqual, own } from '../contract/json.ts'
import { formatPath } from '../contract/paths/path.ts'
import { messageKey } from '../runners/probe/plan.ts'
import type { DriftResult } from './drift-result.ts'
import type { Mutant } from './mutant.ts'
import { mutateFixture } from './mutate/mutate-fixture.ts'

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
