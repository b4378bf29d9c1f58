import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { matchRequest, toRequest, toResponse, validateFixture } from '../../src/index.ts'
import { json, request, testRequests, testResponses, typed } from './cases.ts'

const withA = (a, rule, more = {}) => ({ res: { a }, rules: { 'res.a': rule, ...more } })
const UUID = '123e4567-e89b-12d3-a456-426614174000'

describe('a format covers the whole text', () => {
  testResponses(
    [
      ['uuid', UUID, `x${UUID}`],
      ['uuid', UUID, `${UUID}0`],
      ['email', 'a@b.co', 'a b@c.co'],
      ['email', 'a@b.co', 'a@b.co d'],
      ['url', 'http://a/b', 'http://a/b c'],
      ['url', 'http://a/b', ' http://a/b'],
      ['date', '2025-01-01', '+012025-01-01'],
      ['date', '2025-01-01', '2025-01-01T00:00:00.000Z'],
      ['date-time', '2025-01-01T10:00:00Z', '2025-01-01xT10:00:00Z'],
      ['date-time', '2025-01-01T10:00:00Z', '2025-01-01T10:00:00Zx'],
      ['integer', '1', 'x1'],
      ['integer', '1', '1x'],
    ].map(([format, example, a]) => [`${format}: ${a}`, withA(example, { format }), json({ a }), ['res.a']]),
  )
})

describe('rules', () => {
  const unordered = { unordered: true }
  testResponses([
    ['an integer that prints with an exponent', withA(1, { format: 'integer' }), json({ a: 1e21 }), []],
    ['another object of oneOf', withA({ b: 1 }, { oneOf: [{ b: 1 }, { c: 2 }] }), json({ a: { c: 2 } }), []],
    ['another array of oneOf', withA([1], { oneOf: [[1], [2, 3]] }), json({ a: [2, 3] }), []],
    ['contains under like', withA([1, 'x'], { like: true, contains: true }), json({ a: ['y', null, 2] }), []],
    [
      'contains within unordered',
      withA([[1]], unordered, { 'res.a[*]': { contains: true } }),
      json({ a: [[2, 1]] }),
      [],
    ],
    [
      'no item is paired twice',
      withA(['b', 'b'], unordered, { 'res.a[*]': { pattern: 'b' } }),
      json({ a: ['a', 'b'] }),
      ['res.a'],
    ],
    ['an empty array must still be there', { res: { a: [] } }, json({}), ['res.a']],
    [
      'unordered within unordered',
      withA([[1, 2]], unordered, { 'res.a[*]': unordered }),
      json({ a: [[2, 1]] }),
      [],
    ],
    [
      'optional within unordered',
      withA([{ b: 1 }], unordered, { 'res.a[*].b': { optional: true } }),
      json({ a: [{}] }),
      [],
    ],
    ['an optional body left out', { res: { a: 1 }, rules: { res: { optional: true } } }, {}, []],
  ])

  test('an integer is not of every format', () => {
    expect(validateFixture(withA(1, { format: 'uuid' }))).toMatchObject([{ path: 'res.a' }])
  })

  test('a rule on any key of an empty object reaches nothing', () => {
    expect(validateFixture({ res: { a: {} }, rules: { 'res.a.*': { like: true } } })).toMatchObject([
      { message: expect.stringContaining('no such value') },
    ])
  })
})

describe('cookies', () => {
  const sets = (...lines) => ({ headers: lines.map((line) => ['set-cookie', line]) })
  const stated = (line, rule?) => ({
    resHeaders: { 'set-cookie': line },
    ...(rule && { rules: { 'resHeaders.set-cookie': rule } }),
  })
  testResponses([
    [
      'only the path keeps its case',
      stated('a=1; Pathway=A; Subpath=B'),
      sets('a=1; Pathway=a; Subpath=b'),
      [],
    ],
    ['a blank attribute', stated('a=1; ; Path=/'), sets('a=1; Path=/'), []],
    ['a stated lifetime', stated('a=1; Max-Age=1'), sets('a=1; Max-Age=2'), ['resHeaders.set-cookie']],
    [
      'a made-up expiry',
      stated('a=1; Expires=Mon; Max-Age=1', { like: true }),
      sets('a=2; Expires=Tue; Max-Age=2'),
      [],
    ],
    [
      'a scope is both path and domain',
      stated('a=1; Path=/; Domain=x'),
      sets('a=1; Path=/; Domain=x', 'a=2; Path=/; Domain=y'),
      [],
    ],
  ])
})

describe('bodies and their types', () => {
  const text = { resHeaders: { 'content-type': 'text/plain; charset=utf-8' }, res: 'a' }
  const xml = {
    resHeaders: { 'content-type': 'application/xml' },
    res: '<a/>',
    rules: { 'resHeaders.content-type': { oneOf: ['application/xml', 'text/xml'] } },
  }
  const anyText = {
    ...text,
    rules: { 'resHeaders.content-type': { pattern: 'text/plain(; charset=utf-8)?' } },
  }
  testResponses([
    ['spaces around a parameter’s sign', text, typed('text/plain; charset = utf-8', 'a'), []],
    ['either type of XML', xml, typed('text/xml', '<a/>'), []],
    ['a pattern sees no parameter that was not sent', anyText, typed('TEXT/plain', 'a'), []],
    [
      'a coding in capitals',
      { res: 'a' },
      { headers: { 'content-encoding': 'GZIP' }, body: gzipSync('a') },
      [],
    ],
    ['a byte order mark within a value', { res: { a: 'x' } }, json({ a: '\uFEFFx' }), ['res.a']],
  ])
  testRequests([
    [
      'a type more than the stated one',
      { headers: { accept: 'text/csv' } },
      { headers: { accept: 'text/csv, text/html' } },
      ['headers.accept'],
    ],
    [
      'a part’s header in capitals',
      { headers: { 'content-type': 'multipart/form-data' }, req: { a: '1' } },
      typed(
        'multipart/form-data; boundary=b',
        '--b\r\nCONTENT-DISPOSITION: form-data; NAME=a \r\n\r\n1\r\n--b--',
      ),
      [],
    ],
  ])

  test.for([
    ['iso-8859-1', [0xe9]],
    ['utf-16le', [0xe9, 0]],
    ['utf-16be', [0, 0xe9]],
  ])('text is served in %s', async ([charset, bytes]) => {
    const response = toResponse({
      resHeaders: { 'content-type': `text/plain; charset=${charset}` },
      res: 'é',
    })
    expect([...new Uint8Array(await response.arrayBuffer())]).toEqual(bytes)
  })

  test('a header with no values is not served', () => {
    expect(toResponse({ res: '', resHeaders: { allow: [] } }).headers.has('allow')).toBe(false)
  })
})

describe('routes and URLs', () => {
  testRequests([
    ['a route’s method in lower case', { route: 'get /' }, {}, []],
    ['one sent in lower case', { route: 'PURGE /' }, { method: 'purge' }, ['route']],
  ])

  test.for(['GET /a\nb', '1 GET /a'])('%j is no route', (route) => {
    expect(validateFixture({ route }).map(({ path }) => path)).toEqual(['route'])
  })

  test.for(['nowhere', 'xhttp://localhost', 'http://localhost?a=1', 'http://localhost#a'])(
    '%s is no base URL',
    (url) => {
      expect(() => toRequest({ route: 'GET /' }, url)).toThrow('is not a base URL')
    },
  )

  test.for(['http://ada@localhost', 'http://:secret@localhost'])('%s is refused', (url) => {
    expect(() => toRequest({ route: 'GET /' }, url)).toThrow('user name or password')
  })

  test('a fixture with no route still checks its query', async () => {
    const mismatches = await matchRequest({ query: { a: 1 }, req: '' }, request({ url: '/?a=2' }))
    expect(mismatches.map(({ path }) => path)).toEqual(['query.a'])
  })
})
