import { expect, test } from 'vitest'
import { entry, importCall, importEntries } from './record.ts'

const target = (name: string) => ({ headers: { 'x-amz-target': name }, req: {} })

test.for([
  ['exact repeats', entry('GET /a?page=1', { res: {} }), entry('GET /a?page=1', { res: {} })],
  ['prefixed ids in the path', entry('GET /orders/ORD-1234'), entry('GET /orders/ORD-1235')],
  ['lists of ids in the path', entry('GET /users/1,2'), entry('GET /users/30')],
  ['lists of ids in the query', entry('GET /a?ids=1&ids=2'), entry('GET /a?ids=3')],
  ['ids under any name', entry('GET /a?for=cus_9s6XKzkNRiz8i3'), entry('GET /a?for=cus_7t5YLzkNRiz8i4')],
  ['ids as keys', entry('GET /a/10', { res: { 10: 'a' } }), entry('GET /a/11', { res: { 11: 'b' } })],
  ['ids in a header', entry('POST /a', target('a1b2c3d4e5f6')), entry('POST /a', target('f6e5d4c3b2a1'))],
] as const)('collapses %s', async ([, ...entries]) => {
  expect((await importEntries(...entries)).fixtures).toHaveLength(1)
})

test.for([
  ['pages', entry('GET /a?page=1'), entry('GET /a?page=2')],
  ['choices', entry('GET /a?hash=SHA-256'), entry('GET /a?hash=SHA-512')],
  ['operations that a header names', entry('POST /', target('Db.Get')), entry('POST /', target('Db.Delete'))],
] as const)('keeps %s apart', async ([, ...entries]) => {
  expect((await importEntries(...entries)).fixtures).toHaveLength(2)
})

test('a map is one entry and a rule, so that it takes the keys of a repeat', async () => {
  const { fixtures } = await importEntries(
    entry('GET /a', { res: { total: 2, byId: { 10: { n: 1, note: null }, 11: { n: 2, note: 'x' } } } }),
    entry('GET /a', { res: { total: 2, byId: { 12: { n: 1, note: null }, 13: { n: 2, note: 'y' } } } }),
  )
  expect(fixtures).toEqual([
    {
      route: 'GET /a',
      res: { total: 2, byId: { 10: { n: 1, note: 'x' } } },
      rules: { 'res.byId.*': { like: true }, 'res.byId.*.note': { nullable: true } },
    },
  ])
})

test('a further fixture is named after what sets it apart', async () => {
  const { fixtures } = await importEntries(
    entry('GET /a', { res: { type: 'book', title: 'Emma' } }),
    entry('GET /a', { res: { type: 'film', minutes: 90 } }),
    entry('GET /a?full=1', { res: { type: 'book', title: 'Emma' } }),
    entry('GET /a', { status: 202 }),
  )
  expect(fixtures.map(({ name }) => name)).toEqual([undefined, 'film', 'full', 'accepted'])
})

test("a loose value in a map does not make its entry's key required", async () => {
  const { fixture } = await importCall('GET /a', { res: [[{ 18: 'a=b&token=abcdef1' }, {}]] })
  expect(Object.keys(fixture.rules ?? {})).toEqual(['res', 'res[*]', 'res[*][*].*'])
})
