import { expect, test } from 'vitest'
import { compileRequest, compileResponse } from '../../src/contract/compile/compile-message.ts'
import { exampleRequest, exampleResponse, replyOf } from '../../src/contract/example.ts'
import { compareRequest, compareResponse } from '../../src/contract/match/match-message.ts'
import { isOfRequest } from '../../src/drift/mutant.ts'
import { listMutants } from '../../src/drift/mutate/list-mutants.ts'
import { keyPathsOf } from '../../src/runners/probe/absent-keys.ts'
import { tamper } from '../../src/runners/probe/tamper.ts'

const mutantsOf = (value, isStrict = true) => listMutants([{ fixture: 'f', file: 'f.ts', value }], isStrict)
const named = (mutants) => mutants.map(({ kind, path }) => `${kind} ${path}`)

const order = {
  route: 'POST /orders',
  query: { dry: true },
  headers: { 'X-Api-Version': '2', 'content-type': 'application/json', 'x-trace': 'a' },
  req: { lines: [{ sku: 'a1', count: 2 }], prices: { a1: { cents: 5 } } },
  status: 201,
  resHeaders: { location: '/orders/1' },
  res: { state: 'open', tier: 'gold', code: 'A1', note: 'Hi', total: 5, tags: ['new'] },
  generated: { id: 'o1' },
  rules: {
    'headers.x-trace': { optional: true },
    'req.prices.*': { like: true },
    'res.tier': { oneOf: ['gold', 'silver'] },
    'res.code': { pattern: '\\w\\d' },
    'res.note': { like: true },
  },
  errors: { sold: { status: 409, res: { code: 'SOLD' } } },
}
const form = {
  route: 'POST /in',
  headers: { 'content-type': 'application/x-www-form-urlencoded' },
  req: { age: 3 },
}
const upload = {
  route: 'POST /files',
  headers: { 'content-type': 'multipart/form-data' },
  req: { file: { filename: 'a.txt', type: 'text/plain', text: 'abc' } },
  res: 'stored',
}

test('strict adds a rename of each required header, and another value for each exact string', () => {
  const usual = named(mutantsOf(order, false))
  expect(named(mutantsOf(order)).filter((name) => !usual.includes(name))).toEqual([
    'rename headers.x-api-version',
    'rename resHeaders.location',
    'revalue res.state',
    'revalue res.tags[*]',
    'revalue errors.sold.res.code',
  ])
})

test.for([order, form, upload])(
  'on the wire, each mutant of $route makes the message of the changed fixture',
  (fixture) => {
    const mutants = mutantsOf(fixture)
    expect(mutants.length).toBeGreaterThan(2)
    for (const mutant of mutants) {
      const error = mutant.path.startsWith('errors.') ? 'sold' : undefined
      const fits = (contract) =>
        isOfRequest(mutant)
          ? compareRequest(compileRequest(contract), tamper(exampleRequest(fixture), mutant.onWire)).ok
          : compareResponse(
              compileResponse(replyOf(contract, error)),
              tamper(exampleResponse(replyOf(fixture, error)), mutant.onWire),
            ).ok

      expect([fits(fixture), fits({ ...fixture, ...mutant.changes })], named([mutant])[0]).toEqual([
        false,
        true,
      ])
    }
  },
)

test("a test's own value is renamed with its key, but is not given another value", () => {
  const onWire = (name) => mutantsOf(order).find((mutant) => named([mutant])[0] === name).onWire
  const reply = exampleResponse({ res: { state: 'paid' } })

  expect(tamper(reply, onWire('rename res.state')).body).toBe('{"drifted":"paid"}')
  expect(tamper(reply, onWire('revalue res.state'))).toBe(reply)
})

test('the keys of a reply are listed once for all items', () => {
  expect(keyPathsOf({ rows: [{ a: 1 }, { a: 2, 'b.c': null }] })).toEqual([
    'res',
    'res.rows',
    'res.rows[*].a',
    'res.rows[*]["b.c"]',
  ])
})
