import { expect, test } from 'vitest'
import type { Fixture } from '../../../src/contract/fixture.ts'
import { exportPact } from '../../../src/formats/pact/export/export-pact.ts'
import { importPact } from '../../../src/formats/pact/import/import-pact.ts'

const parties = { consumer: 'web', provider: 'api' }
const route = 'POST /a'

test('states and binds come back as they went', async () => {
  const fixture = {
    route: 'POST /books/:id',
    given: { book: { state: 'a book', params: { title: 'Emma' } } },
    params: { id: '1' },
    query: { copy: '1' },
    req: { owner: 1 },
    bind: { 'params.id': '{book.id}', 'query.copy': 'c{book.copy}', 'req.owner': '{book.owner}' },
  }
  const { document, losses } = exportPact([fixture], parties)
  expect(losses).toEqual([])
  expect((await importPact(document)).fixtures).toEqual([fixture])
})

test('an error is an interaction under a state of its own', () => {
  const fixture = { route, given: { user: 'a user' }, errors: { gone: { status: 410 } } }
  expect(exportPact([fixture], parties).document.interactions[1]).toEqual({
    type: 'Synchronous/HTTP',
    description: 'POST /a fails with gone',
    providerStates: [{ name: 'a user' }, { name: 'POST /a fails with gone' }],
    request: { method: 'POST', path: '/a' },
    response: { status: 410 },
  })
})

test.for<[string, Fixture]>([
  ['no `route`', { res: 1 }],
  ['`errors.gone` has no request', { route, errors: { gone: { status: 410 } } }],
  ['`given.b` is a fixture', { route, given: { b: { route: 'GET /b' } } }],
  ['`res.a` is `optional`', { route, res: { a: 1 }, rules: { 'res.a': { optional: true } } }],
  ['`res.b` must be `absent`', { route, res: {}, rules: { 'res.b': { absent: true } } }],
  ['`res` is `nullable`', { route, res: {}, rules: { res: { nullable: true } } }],
  ['does not check its length', { route, res: [1, 2], rules: { res: { unordered: true } } }],
  ['several types', { route, res: 1, rules: { res: { oneOf: [1, 'a'] } } }],
  ['cannot spell', { route, generated: { "it's": 1 } }],
  ['by cookie name', { route, resHeaders: { 'set-cookie': 'a=1' } }],
  ['split at commas', { route, resHeaders: { vary: 'a, b' } }],
  ['checks only its type', { route, given: { s: 's' }, res: { id: 1 }, bind: { 'res.id': '{s.id}' } }],
  ['under the key `s.a.b`', { route, given: { s: 's' }, req: { id: 1 }, bind: { 'req.id': '{s.a.b}' } }],
])('a loss is reported: %s', ([reason, fixture]) => {
  expect(exportPact([fixture], parties).losses.map((loss) => loss.reason)).toEqual([
    expect.stringContaining(reason),
  ])
})

test('both parties need a name', () => {
  expect(() => exportPact([], { consumer: 'web', provider: ' ' })).toThrow('the name of its `provider`')
})
