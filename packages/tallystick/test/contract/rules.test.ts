import { describe } from 'vitest'
import { json, testRequests, testResponses } from './cases.ts'

const ruled = (example, rule) => ({ res: { v: example }, rules: { 'res.v': rule } })

describe('like', () => {
  const car = ruled({ make: 'Fiat', engine: { cc: 499 } }, { like: true })
  const fleet = {
    res: [{ id: 1, spec: { fuel: 'petrol', cc: 499 } }],
    rules: { 'res[*].spec.cc': { like: true }, 'res[*].spec': { like: false }, res: { like: true } },
  }
  const podium = { res: ['gold', 'tin'], rules: { 'res[*]': { like: true }, 'res[0]': { like: false } } }
  testResponses([
    ['cascades', car, json({ v: { make: 'Audi', engine: { cc: 1.5 } } }), []],
    ['keeps types and keys', car, json({ v: { engine: { cc: null } } }), ['res.v.make', 'res.v.engine.cc']],
    ['stops at its own path', { ...car, res: { ...car.res, n: 1 } }, json({ ...car.res, n: 2 }), ['res.n']],
    ['is switched on again further down', fleet, json([{ id: 2, spec: { fuel: 'petrol', cc: 1 } }]), []],
    [
      'false restores exactness',
      fleet,
      json([...fleet.res, { id: 2, spec: { fuel: 'coal', cc: 1 } }]),
      ['res[1].spec.fuel'],
    ],
    ['an index beats a wildcard', podium, json(['silver', 'lead']), ['res[0]']],
    ['generated implies it', { res: { a: 1 }, generated: { id: 'x' } }, json({ a: 1, id: 'y' }), []],
    [
      'a generated value keeps its type',
      { generated: { id: 'x', at: 1 } },
      json({ id: 1 }),
      ['res.id', 'res.at'],
    ],
    [
      'a rule on res reaches generated',
      { generated: { id: 'x' }, rules: { 'res.id': { like: false } } },
      json({ id: 'y' }),
      ['res.id'],
    ],
    ['a quoted key', { res: { 'a.b': 1 }, rules: { 'res["a.b"]': { like: true } } }, json({ 'a.b': 2 }), []],
  ])
})

describe('a rule on .*', () => {
  const stock = { res: { pens: { count: 3 } }, rules: { 'res.*': { like: true } } }
  const flags = { req: { dark: true }, rules: { 'req.*': { like: true } } }
  testResponses([
    ['frees the keys', stock, json({ ink: { count: 1 }, nibs: { count: 0 } }), []],
    ['allows no keys', stock, json({}), []],
    ['checks every value', stock, json({ ink: {}, 'a b': 1 }), ['res.ink.count', 'res["a b"]']],
    ['still wants an object', stock, json([{ count: 1 }]), ['res']],
    [
      'keeps a key that has its own rule',
      { ...stock, rules: { ...stock.rules, 'res.pens': { like: true } } },
      json({}),
      ['res.pens'],
    ],
  ])
  testRequests([
    ['frees the keys of a request', flags, json({ beta: false }), []],
    ['checks the values of a request', flags, json({ beta: 'no' }), ['req.beta']],
  ])
})

describe('pattern', () => {
  const code = ruled('AB', { pattern: '[A-Z]{2}|\\d+' })
  testResponses([
    ['replaces the exact value', code, json({ v: '12' }), []],
    ['covers the start', code, json({ v: 'x12' }), ['res.v']],
    ['covers the end', code, json({ v: 'ABC' }), ['res.v']],
    ['covers a final line break', code, json({ v: 'AB\n' }), ['res.v']],
    ['keeps the type', code, json({ v: 12 }), ['res.v']],
    ['reads the text of a number', ruled(404, { pattern: '4\\d\\d' }), json({ v: 410 }), []],
    ['knows Unicode classes', ruled('a', { pattern: '\\p{L}+' }), json({ v: 'Zoë' }), []],
    ['allows needless escapes', ruled('a-b', { pattern: '\\w\\-\\w' }), json({ v: 'c-d' }), []],
  ])
})

describe.for([
  [
    'uuid',
    ['0b9f6c1e-52d7-4a38-9c41-7e2f8a6d3b05', '0B9F6C1E-52D7-7A38-9C41-7E2F8A6D3B05'],
    ['0b9f6c1e52d74a389c417e2f8a6d3b05', ''],
  ],
  ['email', ['a@example.com', 'a.b+c@mail.example.org'], ['a@', 'a b@example.com', 'example.com']],
  ['url', ['https://example.com', 'http://localhost:3000/a?b#c'], ['/a', 'example.com', 'https://']],
  ['date', ['2025-01-31', '2024-02-29'], ['2025-02-29', '2025-13-01', '2025-01-31T00:00:00Z']],
  [
    'date-time',
    ['2025-01-31T09:30:00Z', '2025-01-31T09:30:00.123+05:30'],
    ['2025-01-31', '2025-01-31T09:30:00', '2025-01-31T25:00:00Z'],
  ],
  ['integer', [1, -40, 0], [1.5, '1']],
  ['integer', ['1', '-40'], ['1.5', '', 1]],
])('format %s', ([format, good, bad]) => {
  const fixture = ruled(good[0], { format })
  testResponses([
    ...good.map((v) => [`takes ${JSON.stringify(v)}`, fixture, json({ v }), []]),
    ...bad.map((v) => [`refuses ${JSON.stringify(v)}`, fixture, json({ v }), ['res.v']]),
  ])
})

describe('oneOf', () => {
  const size = ruled('small', { oneOf: ['small', 12, null, { cm: 3 }] })
  testResponses([
    ['replaces the value and the type', size, json({ v: 12 }), []],
    ['may list null', size, json({ v: null }), []],
    ['may list an object', size, json({ v: { cm: 3 } }), []],
    ['refuses another value', size, json({ v: 'large' }), ['res.v']],
    ['does not coerce', size, json({ v: '12' }), ['res.v']],
    [
      'holds for a generated value',
      { generated: { v: 'small' }, rules: size.rules },
      json({ v: 'large' }),
      ['res.v'],
    ],
  ])
})

describe('nullable and optional', () => {
  const [nullable, optional] = [ruled('a', { nullable: true }), ruled('a', { optional: true })]
  const loose = ruled('a', { nullable: true, optional: true, pattern: '[a-c]' })
  testResponses([
    ['nullable takes null', nullable, json({ v: null }), []],
    ['nullable stays exact', nullable, json({ v: 'b' }), ['res.v']],
    ['nullable must be there', nullable, json({}), ['res.v']],
    ['nullable does not cascade', ruled({ a: 1 }, { nullable: true }), json({ v: { a: null } }), ['res.v.a']],
    ['nullable adds to like', ruled('a', { nullable: true, like: true }), json({ v: 'b' }), []],
    ['optional may be missing', optional, json({}), []],
    ['optional stays exact', optional, json({ v: 'b' }), ['res.v']],
    ['optional is not null', optional, json({ v: null }), ['res.v']],
    ['optional does not cascade', ruled({ a: 1 }, { optional: true }), json({ v: {} }), ['res.v.a']],
    ['both add to a pattern', loose, json({ v: null }), []],
    ['the pattern still holds', loose, json({ v: 'd' }), ['res.v']],
  ])
})

describe('near misses of a format', () => {
  const of = (format, a) => ({ res: { a }, rules: { 'res.a': { format } } })
  testResponses([
    [
      'a good time on no day',
      of('date-time', '2025-03-04T10:00:00Z'),
      json({ a: '2025-02-30T10:00:00Z' }),
      ['res.a'],
    ],
    ['a URL with no valid host', of('url', 'https://example.com'), json({ a: 'https://[' }), ['res.a']],
  ])
})

describe('rules that meet', () => {
  const rows = {
    res: { a: { m: 1, n: 1 } },
    rules: { 'res.*.n': { like: true }, 'res.a.m': { optional: true } },
  }
  const tie = { res: { a: { b: 1 } }, rules: { 'res.a.*': { like: true }, 'res.*.b': { like: false } } }
  const fixed = { generated: { a: { b: 1 } }, rules: { 'res.a': { like: false } } }
  testResponses([
    ['a wildcard reaches a key that another rule names', rows, json({ a: { n: 2 } }), []],
    ['the path that is literal nearer to the value wins', tie, json({ a: { b: 2 } }), ['res.a.b']],
    ['like: false holds all the way down a generated value', fixed, json({ a: { b: 2 } }), ['res.a.b']],
  ])
})
