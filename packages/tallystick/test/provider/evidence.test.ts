import { expect, test } from 'vitest'
import { fingerprint } from '../../src/evidence/evidence.ts'
import { vary } from '../../src/index.ts'
import { defineFixture } from '../../src/resources.ts'
import { provider } from '../../src/supertest.ts'
import { answering, echo } from './serve.ts'

const save = {
  route: 'POST /',
  req: { name: 'Ada', age: 36 },
  res: { body: { name: 'Ada' } },
  errors: { refused: { status: 400 } },
}
const verified = (fixture, more = {}) => ({
  kind: 'verified',
  fixture: fingerprint(fixture),
  route: fixture.route,
  ...more,
})

test('a fixture and its givens count', async ({ task }) => {
  const read = { route: 'GET /', given: { save } }
  await provider(echo()).verify(read)
  expect(task.meta.tallystick).toEqual([verified(save), verified(read)])
})

test('an error counts for that error, whatever provoked it', async ({ task }) => {
  await provider(answering({}, 400)).verify(save, { req: { name: undefined }, error: 'refused' })
  expect(task.meta.tallystick).toEqual([verified(save, { error: 'refused' })])
})

test.for([
  [{ req: { age: 1 } }, { otherValues: ['req.age'] }],
  [{ res: { method: 'POST' } }, {}],
  [{ req: { age: '1' } }, false],
  [{ req: { extra: 1 } }, false],
  [{ query: { debug: 1 } }, false],
  [{ req: { name: 'Grace' }, res: { body: { name: 'Grace' } } }, false],
])('with %j it counts: %j', async ([overrides, counts], { task }) => {
  await provider(echo(), { unique: ['Ada'] }).verify(save, overrides)
  expect(task.meta.tallystick).toEqual(counts ? [verified(save, counts)] : undefined)
})

test('a failure does not count, and a varied copy counts only for itself', async ({ task }) => {
  const copy = vary(save, { req: { age: 1 } })
  await expect(provider(answering({})).verify(save)).rejects.toThrow()
  await provider(echo()).verify(copy)
  expect(task.meta.tallystick).toEqual([verified(copy, { variedFrom: fingerprint(save) })])
})

test.for([{}, { res: { owner: { id: 7 } } }])(
  'loose paths count when filled, with %j',
  async (changes, { task }) => {
    const fixture = {
      route: 'GET /',
      res: { owner: { id: 1 }, items: [{ owner: 1 }] },
      rules: {
        'res.owner': { nullable: true },
        'res.owner.id': { optional: true },
        'res.items': { min: 0 },
        'res.items[*].owner': { optional: true },
      },
      given: { id: 'id' },
      bind: { 'res.owner.id': '{id}', 'res.items[*].owner': '{id}' },
    }
    const states = { id: defineFixture([], () => ({ value: 7 })) }
    await provider(answering({ owner: { id: 7 }, items: [] }), { states }).verify(fixture, changes)
    expect(task.meta.tallystick).toEqual([
      verified(fixture, { filled: ['res.owner', 'res.owner.id'], variants: ['res.items empty'] }),
    ])
  },
)

test('a fingerprint is the same in every release, so that saved reports stay evidence', () => {
  expect(fingerprint({ route: 'GET /health', res: { status: 'ok' } })).toBe('13410db9541e01e4')
})
