import { describe, expect, test } from 'vitest'
import { defineFixture } from '../../src/resources.ts'
import { provider } from '../../src/supertest.ts'
import { answering, echo } from './serve.ts'

const holding = (value) => ({ states: { it: defineFixture([], () => ({ value })) } })
const given = { it: 'it' }

describe('a request', () => {
  test('takes what a given really returned, and a lone placeholder keeps its type', async () => {
    const app = echo((app) => app.post('/docs', (_, res) => res.set('ETag', 'v1').json({ id: 42 })))
    const doc = { route: 'POST /docs', req: { title: 'T' }, generated: { id: 1 } }
    const { body } = await provider(app).verify({
      route: 'PUT /docs/:id',
      params: { id: 1 },
      query: { title: '' },
      req: { parts: [{ doc: 1 }, { doc: 1 }], text: '' },
      given: { doc },
      bind: {
        'params.id': '{doc.res.id}',
        'query.title': '{doc.req.title}',
        'headers.If-Match': '{doc.resHeaders.ETag}',
        'req.parts[*].doc': '{doc.res.id}',
        'req.text': '#{doc.res.id}',
      },
    })
    expect(body).toMatchObject({
      url: '/docs/42?title=T',
      headers: { 'if-match': 'v1' },
      body: { parts: [{ doc: 42 }, { doc: 42 }], text: '#42' },
    })
  })

  test("an override beats a bind, which beats the provider's headers, which beat the example", async () => {
    const plain = { route: 'GET /', headers: { Authorization: 'example' } }
    const bound = { ...plain, given, bind: { 'headers.authorization': '{it}' } }
    const api = provider(echo(), { ...holding('bind'), headers: { AUTHORIZATION: 'provider' } })
    const replies = await Promise.all([
      provider(echo()).verify(plain),
      api.verify(plain),
      api.verify(bound),
      api.verify(bound, { headers: { authorization: 'override' } }),
      api.verify(bound, { headers: { authorization: undefined } }),
      api.verify({ route: 'GET /', rules: { 'headers["Authorization"]': { absent: true } } }),
    ])
    const sent = replies.map(({ body }) => body.headers.authorization)
    expect(sent).toEqual(['example', 'provider', 'bind', 'override', undefined, undefined])
  })

  test('leaves the value of a state as it was', async () => {
    const value = Object.freeze({ id: 1, other: 2 })
    const bind = { req: '{it}', 'req.id': '{it.other}' }
    const { body } = await provider(echo(), holding(value)).verify({
      route: 'POST /',
      req: { id: 0 },
      given,
      bind,
    })
    expect(body.body).toEqual({ id: 2, other: 2 })
  })

  test.for([
    ['params.id', '{it.ID}', { id: 1 }, /`\{it.ID\}` is unresolved.*`id`/],
    ['params.id', '{it.constructor}', {}, 'is unresolved'],
    ['params.id', '{it}', undefined, 'is unresolved'],
    ['params.id', '{it}', 2 ** 60, 'beyond 2^53'],
    ['params.id', '{it}', { constructor: 'x', id: 2 ** 60 }, 'beyond 2^53'],
    ['params.id', 'a{it}', null, 'is not a string'],
    ['params.id', '{it}', {}, 'cannot be sent with its bound values'],
    ['params.id', '{it}', '', 'cannot be sent with its bound values'],
    ['headers.authorization', '{it}', 'hunter2\nx', /^(?!.*hunter2).*cannot be sent with its bound values/s],
  ])('refuses to bind %s to %s of %j', async ([path, template, value, message]) => {
    const fixture = { route: 'GET /:id', params: { id: 1 }, given, bind: { [path]: template } }
    await expect(provider(echo(), holding(value)).verify(fixture)).rejects.toThrow(message)
  })
})

describe('a response', () => {
  const ids = (...values) => values.map((id) => ({ id }))

  // Each row: the bound path, the fixture's reply, a body that holds `real` there, and bodies that do not.
  test.for([
    ['res', { res: 'x', resHeaders: { 'content-type': 'application/json' } }, 'real', ['x']],
    ['res.id', { res: { id: 'x' } }, { id: 'real' }, [{ id: 'x' }]],
    [
      'res.a.id',
      { generated: { a: { id: 'x', n: 1 } } },
      { a: { id: 'real', n: 2 } },
      [{ a: { id: 'y', n: 1 } }],
    ],
    [
      'res.id',
      { res: { id: 'x' }, rules: { 'res.id': { pattern: '\\w+', optional: true, nullable: true } } },
      { id: 'real' },
      [{ id: 'y' }, { id: null }, {}],
    ],
    [
      'res.a.id',
      { res: { a: { id: 'x' } }, rules: { 'res.a': { optional: true, nullable: true, like: true } } },
      { a: { id: 'real' } },
      [{ a: { id: 'y' } }, { a: null }, {}],
    ],
    ['res[*].id', { generated: ids('x') }, ids('real', 'real'), [ids('real', 'y'), []]],
    ['res[0].id', { res: ids('x'), rules: { res: { min: 0 } } }, ids('real', 'y'), [ids('y', 'real'), []]],
    ['res[1].id', { generated: ids('x', 'z') }, ids('y', 'real', 'y'), [ids('real'), ids('real', 'y')]],
    [
      'res[0].id',
      { generated: ids('x'), rules: { res: { contains: true } } },
      ids('y', 'real'),
      [ids('y', 'x')],
    ],
    [
      'res[0].id',
      { res: ids('x'), rules: { res: { like: true }, 'res[*].id': { optional: true } } },
      [{ id: 'real' }, {}],
      [[{}], ids('y')],
    ],
    ['res.*', { res: { a: 'x' }, rules: { 'res.*': { like: true } } }, { b: 'real' }, [{ b: 'y' }]],
    [
      'res.a',
      { res: { a: 'x' }, rules: { 'res.*': { like: true } } },
      { a: 'real', b: 'y' },
      [{ a: 'y' }, { b: 'real' }],
    ],
  ])('must hold the value at %s of %j', async ([path, reply, right, wrongs]) => {
    const fixture = { route: 'GET /', ...reply, given, bind: { [path]: '{it}' } }
    const verify = (body) => provider(answering(body), holding('real')).verify(fixture)
    await verify(right)
    for (const wrong of wrongs) await expect(verify(wrong)).rejects.toHaveProperty('mismatches')
  })

  test('must equal a bound object all the way down', async () => {
    const fixture = {
      route: 'GET /',
      generated: [{ tags: ['x'] }],
      rules: { 'res[*].tags': { like: true } },
      given,
      bind: { 'res[0]': '{it}' },
    }
    const verify = (tags) => provider(answering([{ tags }]), holding({ tags: ['a', 'b'] })).verify(fixture)
    await verify(['a', 'b'])
    await expect(verify(['a', 'c'])).rejects.toThrow('`res[0].tags[1]`')
  })

  test('must hold a bound header, which needs no example', async () => {
    const fixture = { route: 'GET /', given, bind: { 'resHeaders.Location': '/docs/{it}' } }
    const app = echo((app) => app.use((_, res) => res.location('/docs/7').end()))
    await provider(app, holding(7)).verify(fixture)
    await expect(provider(app, holding(8)).verify(fixture)).rejects.toThrow('`resHeaders.location`')
    await expect(provider(echo(), holding(7)).verify(fixture)).rejects.toThrow('`resHeaders.location`')
  })

  test('fails when the example that the mock serves has another type', async () => {
    const fixture = { route: 'GET /', generated: { id: 'x' }, given, bind: { 'res.id': '{it}' } }
    await expect(provider(answering({ id: 7 }), holding(7)).verify(fixture)).rejects.toThrow(
      /`res.id`.*does not fit the example/s,
    )
  })

  test('is free of its binds under an error, or an override', async () => {
    const errors = { gone: { status: 410, res: { id: 'none' } } }
    const fixture = { route: 'GET /', res: { id: 'x' }, errors, given, bind: { 'res.id': '{it.nothing}' } }
    const verify = (status, options) =>
      provider(answering({ id: 'none' }, status), holding({})).verify(fixture, options)
    await expect(verify(410, { error: 'gone' })).resolves.toHaveProperty('status', 410)
    await expect(verify(200, { res: { id: 'none' } })).resolves.toHaveProperty('status', 200)
  })
})
