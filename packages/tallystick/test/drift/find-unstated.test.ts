import { expect, test } from 'vitest'
import { identityOf } from '../../src/contract/identity.ts'
import { cachedRuns } from '../../src/drift/cache/cached-runs.ts'
import type { DryRun } from '../../src/drift/judge/dry-run.ts'
import { findUnstated } from '../../src/drift/judge/find-unstated.ts'
import { HUNG, type Outcome, type Session } from '../../src/runners/session.ts'

const value = { route: 'GET /me', res: { id: 7 } }
const fixtures = [{ fixture: 'me', file: 'me.fixture.ts', value }]
const plan = { fixtures: {}, distrusted: [] }
const suite = { files: [{ id: 'a' }, { id: 'b' }], testTimeout: 0 }

const ran = (id, role, keys?) => ({
  id,
  reads: {},
  carried: { [`${id}_0`]: [{ role, identity: identityOf(value), message: 'reply', keys }] },
})
const api = { side: { provides: true }, files: [ran('api', 'provider', ['res.id', 'res.avatar'])] }
const reads = ran('a', 'consumer', ['res.avatar'])
const readsNothing = ran('b', 'consumer')

/** Gives these outcomes in turn. */
const sessionOf = (...outcomes: object[]) =>
  ({
    suite: async () => suite,
    loadedFiles: async () => [],
    runAfresh: async () => outcomes.shift() as Outcome,
  }) as unknown as Session

function findWith(unmutated) {
  const files = [ran('a', 'consumer'), readsNothing]
  const web = { side: { name: 'web', consumes: true }, files, unmutated, plan, suite, milliseconds: 0 }
  return findUnstated(fixtures, [api, web] as unknown as DryRun[])
}

test('a run that hangs does not pass for one in which no key was read', async () => {
  await expect(findWith(sessionOf(HUNG))).rejects.toThrow(
    'The tests of web did not finish while drift looked for unstated keys.',
  )
})

test("a cached file's reads count, and a test that fails while the keys are watched is named", async () => {
  const session = sessionOf(
    { failures: [], files: [reads] },
    { failures: [{ id: 'b_0', name: 'has no avatar' }], files: [readsNothing] },
  )
  const cached = cachedRuns(session, undefined, [], () => {})
  await cached.runAfresh({ ...plan, unstated: { [identityOf(value)]: { reply: ['res.avatar'] } } }, ['a'])

  expect(await findWith(cached)).toEqual({
    unstated: [{ fixture: 'me', file: 'me.fixture.ts', path: 'res.avatar', sides: ['web'] }],
    partlyWatched: [{ side: 'web', test: 'has no avatar' }],
  })
})
