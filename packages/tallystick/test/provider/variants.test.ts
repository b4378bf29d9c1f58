import request from 'supertest'
import { expect, test } from 'vitest'
import { variants } from '../../src/index.ts'
import { defineFixture } from '../../src/resources.ts'
import { provider } from '../../src/supertest.ts'
import { matchers } from '../../src/vitest.ts'
import { answering, echo } from './serve.ts'

expect.extend(matchers)

const invite = {
  route: 'POST /',
  query: { dry: false },
  headers: { 'X-Mode': 'fast' },
  req: { role: 'admin', note: 'Hi', tags: ['a'] },
  res: { body: { role: 'admin' } },
  rules: {
    'query.dry': { optional: true },
    'headers.x-mode': { optional: true },
    'req.role': { oneOf: ['admin', 'guest'] },
    'req.note': { optional: true, nullable: true },
    'req.tags': { min: 0 },
  },
}
const order = {
  route: 'GET /',
  res: { state: 'open' },
  rules: { 'res.state': { oneOf: ['open', 'paid'] } },
  errors: { gone: { status: 410, res: { why: 'old' }, rules: { 'res.why': { nullable: true } } } },
}

test.for(variants(invite, 'req'))('%s is sent, and counts', async (variant, { task }) => {
  await provider(echo()).verify(invite, { variant })
  expect(task.meta.tallystick).toMatchObject([{ variants: [variant], otherValues: [variant.split(' ')[0]] }])
})

test("neither a bind nor the provider's headers put back what a variant leaves out", async () => {
  const bound = {
    ...invite,
    given: { word: 'word' },
    bind: { 'req.note': '{word}', 'req.tags[*]': '{word}' },
  }
  const states = { word: defineFixture([], () => ({ value: 'real' })) }
  const api = provider(echo(), { states, headers: { 'x-mode': 'slow' } })
  const { body } = await api.verify(bound, { variant: 'req.note missing' })
  expect(body.body).toEqual({ role: 'admin', tags: ['real'] })
  const other = await api.verify(bound, { variant: 'headers.x-mode missing' })
  expect(other.body.headers).not.toHaveProperty('x-mode')
})

test.for([
  [{ body: { role: 'admin' } }, 400, 'variant `req.note null`:\n  - `status` should be 200, but is 400'],
  [{ body: { role: 1 } }, 200, '`res.body.role`'],
])('under a request variant, %j with %i fails', async ([body, status, message]) => {
  await expect(
    provider(answering(body, status)).verify(invite, { variant: 'req.note null' }),
  ).rejects.toThrow(message)
})

test.for([{ variant: 'req.role = "guest"' }, { req: { role: 'guest' }, res: { body: { role: 'guest' } } }])(
  'a reply that fits by type alone proves the variant and not the fixture, with %j',
  async (options, { task }) => {
    await provider(echo()).verify(invite, options)
    expect(task.meta.tallystick).toMatchObject([{ variants: ['req.role = "guest"'], variantsOnly: true }])
  },
)

test('overrides by hand, plain supertest and givens count as variants do', async ({ task }) => {
  await provider(echo()).verify(invite, { req: { note: undefined, tags: [] } })
  const response = await request(echo())
    .post('/?dry=false')
    .set('x-mode', 'fast')
    .send({ ...invite.req, note: null })
  expect(response).toMatchFixture(invite)
  await provider(answering({ state: 'paid' })).verify({ route: 'GET /next', given: { order } })
  expect(task.meta.tallystick.map((each) => each.variants)).toEqual([
    ['req.note missing', 'req.tags empty'],
    ['req.note null'],
    ['res.state = "paid"'],
    undefined,
  ])
})

test("a refused request proves none of its variants, only those of the error's body", async ({ task }) => {
  const fixture = { ...invite, errors: order.errors }
  await provider(answering({ why: null }, 410)).verify(fixture, { variant: 'req.note null', error: 'gone' })
  expect(task.meta.tallystick.map((each) => each.variants)).toEqual([['res.why null']])
})

test('a variant that was asked for must be on the wire', async () => {
  const variant = 'res.state = "paid"'
  await provider(answering({ state: 'paid' })).verify(order, { variant })
  await expect(provider(answering(order.res)).verify(order, { variant })).rejects.toThrow(
    'The response should be the variant `res.state = "paid"`, but is not',
  )
  const guest = await request(echo())
    .post('/')
    .send({ ...invite.req, role: 'guest' })
  expect(guest).toMatchFixture(invite, { variant: 'req.role = "guest"' })
  expect(guest).not.toMatchFixture(invite, { variant: 'req.tags empty' })
  await expect(
    provider(echo()).verify(invite, { variant: 'req.note null', req: { note: undefined } }),
  ).rejects.toThrow('removed the field that the variant changes')
})

test.for([
  [invite, 'req.note empty', 'use one of `req.note missing`, `req.note null`.'],
  [{ route: 'GET /' }, 'res.a null', 'it has none'],
  [invite, ['req.note null'], '`variant` must be one name'],
])('an unknown variant is refused: %#', async ([fixture, variant, message]) => {
  await expect(provider(echo()).verify(fixture, { variant })).rejects.toThrow(message)
})

test('binds, unique values and credentials are no other values', async ({ task }) => {
  const fixture = {
    route: 'POST /',
    headers: { authorization: 'Bearer x' },
    req: { id: 1, email: 'ada@example.com', role: 'admin' },
    given: { id: 'id' },
    bind: { 'req.id': '{id}' },
  }
  const states = { id: defineFixture([], () => ({ value: 7 })) }
  const api = provider(echo(), {
    states,
    unique: ['ada@example.com'],
    headers: { authorization: 'Bearer y' },
  })
  await api.verify(fixture)
  await api.verify(fixture, { req: { role: 'ADMIN' } })
  expect(task.meta.tallystick.map((each) => each.otherValues)).toEqual([undefined, ['req.role']])
})
