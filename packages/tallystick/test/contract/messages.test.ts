import { describe, expect, test } from 'vitest'
import { matchRequest, matchResponse, validateFixture } from '../../src/index.ts'
import { provider } from '../../src/supertest.ts'
import { json, request, response, typed } from './cases.ts'

const messages = (mismatches) => mismatches.map(({ message }) => message)
const ruled = (example, rule) => ({ res: example, rules: { res: rule } })

test('a mismatch holds the path, both values and a sentence', async () => {
  expect(await matchResponse({ res: { n: 1 } }, Response.json({ n: 2 }))).toEqual([
    { path: 'res.n', message: '`res.n` should be 1, but is 2', expected: 1, actual: 2 },
  ])
})

test('a failure names the fixture and its route, and lists every fault', async () => {
  const fixture = { route: 'GET /me', name: 'member', res: { user: { name: 'Ada', emailVerified: false } } }
  const api = provider((_, reply) => {
    reply.writeHead(201, { 'content-type': 'application/json' })
    reply.end(JSON.stringify({ user: { name: 'Grace', email_verified: false } }))
  })
  const { message } = await api.verify(fixture).catch((error) => error)
  expect(message).toContain('GET /me "member"')
  expect(message).toContain(
    [
      '  - `status` should be 200, but is 201',
      'The API answered 201 with { "user": { "name": "Grace", "email_verified": false } }',
      'Other differences:',
      '  - `res.user.name` should be "Ada", but is "Grace"',
      '  - `res.user.emailVerified` is missing; the response has `email_verified`',
    ].join('\n'),
  )
})

test.for([
  [{ res: { total: 1 } }, json({ totl: 1 }), '`res.total` is missing; the response has `totl`'],
  [
    { res: { total: 1 } },
    json({ data: { total: 1 } }),
    '`res.total` is missing; the response has `res.data.total`',
  ],
  [{ res: { total: 1 } }, json({ sum: 1 }), '`res.total` is missing; the response has `sum` there'],
  [
    { res: { a: { id: 1 }, b: { id: 2 } } },
    json({ a: { id: 1 }, b: {} }),
    '`res.b.id` is missing; expected 2',
  ],
  [{ res: [1] }, json(['1']), '`res[0]` should be a number (1), but is a string ("1")'],
  [{ res: ['ok'] }, json(['OK']), '`res[0]` should be "ok", but is "OK"; they differ only in case'],
  [{ res: [1, 2] }, json([1]), '`res` should have 2 items, but has 1: [1]'],
  [ruled([1], { max: 2 }), json([]), '`res` should have 1 to 2 items, but has 0: []'],
  [
    ruled([{ n: 1 }], { contains: true }),
    json([{ n: 2 }]),
    '`res` has no item for { "n": 1 }; in the nearest, `res[0].n` should be 1, but is 2',
  ],
  [ruled(1, { oneOf: [1, 2] }), json(3), '`res` should be one of [1, 2], but is 3'],
  [ruled(1, { pattern: '\\d' }), json(10), '`res` should match /\\d/ as a whole, but is 10'],
  [ruled(1, { format: 'integer' }), json(0.5), '`res` should have the format `integer`, but is 0.5'],
  [{ res: null }, {}, '`res` should be null, but the body is empty'],
  [
    { res: {} },
    typed('text/html', '<p>'),
    '`resHeaders.content-type` should be "application/json", but is "text/html", so the body is not read: "<p>"',
  ],
  [
    { res: '', resHeaders: { 'set-cookie': 'a=1; Secure' } },
    { headers: { 'set-cookie': 'a=2' } },
    '`resHeaders.set-cookie` has another value for the cookie `a`, and lacks the attribute `secure` of the cookie `a`',
  ],
])('a response: %$', async ([fixture, sent, message]) => {
  expect(messages(await matchResponse(fixture, response(sent)))).toEqual([message])
})

test.for([
  [{ url: '/books/' }, 'GET /books/; only a trailing slash differs'],
  [{ url: '/BOOKS' }, 'GET /BOOKS; the paths differ only in case'],
  [{ url: '/books', method: 'PUT' }, 'PUT /books; only the method differs'],
  [{ url: '/api/books' }, 'GET /api/books; the path has the prefix `/api`'],
  [{ url: '/films' }, 'GET /films'],
])('a near miss of a route: %j', async ([sent, ending]) => {
  expect(messages(await matchRequest({ route: 'GET /books' }, request(sent)))).toEqual([
    `\`route\` should be GET /books, but is ${ending}`,
  ])
})

test.for([
  ['long', JSON.stringify('x'.repeat(100_000))],
  ['wide', JSON.stringify(Array(100_000).fill({ a: 1 }))],
  ['deep', '['.repeat(100_000) + ']'.repeat(100_000)],
])('a %s value is cut short', async ([, body]) => {
  const [{ message }] = await matchResponse({ res: 1 }, response(typed('application/json', body)))
  expect(message).toContain('…')
  expect(message.length).toBeLessThan(300)
})

describe.for(['Authorization', 'Proxy-Authorization', 'Cookie', 'Set-Cookie', 'X-Api-Key', 'X-CSRF-Token'])(
  'the value of %s is never printed',
  (name) => {
    const path = `headers.${name.toLowerCase()}`
    test.for([
      ['when it differs', 'id=hushA', {}, 'id=hushB'],
      ['when it is missing', 'id=hushA', {}, undefined],
      ['when it has no name', 'hushA', {}, 'hushB'],
      ['when it breaks a pattern', 'id=hushA', { pattern: 'id=hushA' }, 'id=hushB'],
      ['when it is not one of several', 'id=hushA', { oneOf: ['id=hushA'] }, 'id=hushB'],
      ['when it is a list', ['id=hushA'], { unordered: true }, 'id=hushB'],
      ['when it should be absent', undefined, { absent: true }, 'id=hushB'],
    ])('%s', async ([, example, rule, value]) => {
      const fixture = { route: 'GET /', headers: example ? { [name]: example } : {}, rules: { [path]: rule } }
      const mismatches = await matchRequest(fixture, request({ headers: value && { [name]: value } }))
      expect(mismatches).toMatchObject([{ path }])
      expect(JSON.stringify(mismatches)).not.toContain('hush')
    })

    test('when a fixture fails its own rule', () => {
      const problems = validateFixture({
        route: 'GET /',
        resHeaders: { [name]: 'id=hushA' },
        rules: { [`resHeaders.${name}`]: { format: 'uuid' } },
      })
      expect(problems).toHaveLength(1)
      expect(JSON.stringify(problems)).not.toContain('hush')
    })
  },
)
