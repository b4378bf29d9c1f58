import { describe, expect, test } from 'vitest'
import { fingerprint } from '../../src/evidence/evidence.ts'
import { variants, vary } from '../../src/index.ts'
import { bodyOf, origin, send, start } from './mock-server.ts'

const profile = {
  route: 'GET /profile',
  res: { name: 'Ada', bio: 'Counts', role: 'admin', pets: [{ name: 'Puff' }] },
  generated: { seenAt: 'today' },
  rules: {
    'res.bio': { nullable: true },
    'res.role': { oneOf: ['admin', 'guest'] },
    'res.pets': { min: 0 },
    'res.seenAt': { optional: true },
  },
  errors: { gone: { status: 410, res: { why: 'old' }, rules: { 'res.why': { optional: true } } } },
}
const BY_HAND = {
  'res.bio null': { bio: null },
  'res.role = "guest"': { role: 'guest' },
  'res.pets empty': { pets: [] },
  'res.seenAt missing': { seenAt: undefined },
}

describe.for(variants(profile, 'res'))('%s', (variant) => {
  const res = BY_HAND[variant]

  test.for([
    ['by name', profile, { variant }],
    ['by hand', profile, { res }],
    ['as a copy', vary(profile, { res }), {}],
  ])('is served %s, and counts', async ([, fixture, options], { task }) => {
    start([profile]).use(fixture, options)
    expect(await bodyOf('/profile')).toEqual({ ...profile.res, ...profile.generated, ...res })
    expect(task.meta.tallystick).toMatchObject([{ route: profile.route, variants: [variant] }])
  })
})

test('each variant that one test meets is kept, beside overrides and in errors', async ({ task }) => {
  const mock = start([profile])
  await send('/profile')
  mock.use(profile, { variant: 'res.bio null', res: { name: 'Eve' } })
  expect(await bodyOf('/profile')).toMatchObject({ name: 'Eve', bio: null })
  mock.use(profile, { variant: 'res.why missing', error: 'gone' })
  expect(await bodyOf('/profile')).toEqual({})
  expect(task.meta.tallystick.map((each) => each.variants)).toEqual([
    undefined,
    ['res.bio null'],
    ['res.why missing'],
  ])
})

test('a copy names its original through a chain, unless that one rules it out', async ({ task }) => {
  const mock = start([profile])
  const eve = vary(profile, { res: { name: 'Eve' } })
  for (const changes of [{ res: { bio: 'Reads' } }, { res: { age: 1 } }, { res: { name: undefined } }]) {
    mock.use(vary(eve, changes))
    await send('/profile')
  }
  mock.use(vary(eve, { query: { full: 1 } }))
  await send('/profile?full=1')
  expect(task.meta.tallystick.map((each) => each.variedFrom)).toEqual([
    fingerprint(profile),
    undefined,
    undefined,
    undefined,
  ])
})

test('a mock with a base URL says which it is, in a few words however large', async ({ task }) => {
  const many = Array.from({ length: 100 }, (_, i) => ({ route: `GET /${i}` }))
  start(many, { baseUrl: origin })
  await send('/5')
  const [{ mock }] = task.meta.tallystick
  expect(mock.baseUrl).toBe(origin)
  expect(mock.sample).toHaveLength(8)
  expect(many.map(fingerprint)).toEqual(expect.arrayContaining(mock.sample))
})

const chore = {
  route: 'POST /chores',
  query: { list: 'home' },
  headers: { 'x-mode': 'fast' },
  req: { title: 'Shop', level: 'low', note: 'Milk' },
  rules: { 'req.level': { oneOf: ['low', 'high'] }, 'req.note': { optional: true } },
  given: { user: 'user' },
  bind: { 'headers.authorization': 'Bearer {user.token}' },
  errors: { invalid: { status: 422 } },
}

test.for([
  [{ req: { due: 'today' } }, 'req.due'],
  [{ req: { title: undefined } }, 'req.title'],
  [{ req: { title: 1 } }, 'req.title'],
  [{ req: { level: 'urgent' } }, 'req.level'],
  [{ query: { debug: 1 } }, 'query.debug'],
  [{ query: { list: undefined } }, 'query.list'],
  [{ headers: { 'X-Mode': undefined } }, 'headers.x-mode'],
  [{ headers: { Authorization: undefined } }, 'headers.authorization'],
  [{ headers: { authorization: 'Basic abc' } }, 'headers.authorization'],
])('%j needs an error, for %s', ([changes, path]) => {
  const mock = start([chore])
  expect(() => mock.use(chore, changes)).toThrow(`is not a request of POST /chores:\n  - \`${path}\``)
  mock.use(chore, { ...changes, error: 'invalid' })
})

test('other values, a variant and another header need none, but a request variant is not for `use`', () => {
  const mock = start([chore])
  const changes = {
    req: { title: 'Cook', level: 'high', note: undefined },
    headers: { 'x-trace': 1, authorization: 'Bearer abc' },
  }
  expect(() => mock.use(chore, changes)).not.toThrow()
  expect(() => mock.use(chore, { variant: 'req.note missing' })).toThrow('is a variant of the request')
})

test('a list shorter than its `min` needs an error too, and any other length none', () => {
  const rules = { 'req.ids': { min: 2 }, 'req.tags': { like: true } }
  const merge = { route: 'POST /merge', req: { ids: [1, 2], tags: ['a'] }, rules }
  const mock = start([merge])
  expect(() => mock.use(merge, { req: { ids: [1] } })).toThrow(
    'is not a request of POST /merge:\n  - `req.ids`',
  )
  expect(() => mock.use(merge, { req: { ids: [3, 4, 5], tags: [] } })).not.toThrow()
})
