import { expect, test } from 'vitest'
import { compileResponse } from '../../src/contract/compile/compile-message.ts'
import { exampleResponse } from '../../src/contract/example.ts'
import { compareResponse } from '../../src/contract/match/match-message.ts'
import { validateFixture } from '../../src/contract/validate/validate-fixture.ts'
import { listMutants } from '../../src/drift/mutate/list-mutants.ts'
import { tamper } from '../../src/runners/probe/tamper.ts'

const stream = (res, rules = {}, type = 'text/event-stream') => ({
  route: 'GET /s',
  resHeaders: { 'content-type': type },
  res,
  rules,
})
const mutantsOf = (value, isStrict = false) =>
  listMutants([{ fixture: 'f', file: 'f.ts', value }], isStrict).filter(({ path }) => path.startsWith('res'))
const named = (mutants) => mutants.map(({ kind, path }) => `${kind} ${path}`)

const feed = stream(
  [
    { event: 'added', data: { id: 1 } },
    { event: 'removed', data: { id: 2 } },
    { event: 'added', data: { id: 3 } },
  ],
  { 'res[2].data.id': { like: true } },
)
const chat = stream([{ data: { delta: 'Hi' } }, { data: '[DONE]' }], {
  res: { contains: true },
  'res[0].data': { like: true },
})
const numbered = stream([{ id: '1', data: 'a' }, { data: 'b' }, { id: '3', data: 'c' }])
const lines = stream([{ id: 1 }, { id: 2 }], {}, 'application/x-ndjson')

test('events of each name have their own mutants, and the envelope has none', () => {
  expect(named(mutantsOf(feed))).toEqual([
    'rename res[0].data.id',
    'retype res[0].data.id',
    'rename res[1].data.id',
    'retype res[1].data.id',
    'revalue res[0].event',
    'revalue res[1].event',
  ])
})

test('text is not retyped, and has another value under strict', () => {
  expect(named(mutantsOf(chat, true))).toEqual([
    'rename res[*].data.delta',
    'retype res[*].data.delta',
    'revalue res[1].data',
  ])
})

test.for(Object.entries({ feed, chat, numbered, lines }))(
  'each mutant of %s is valid, and fails the fixture on the wire',
  ([, fixture]) => {
    const mutants = mutantsOf(fixture, true)
    expect(mutants).not.toEqual([])
    for (const { changes, onWire } of mutants) {
      expect(validateFixture({ ...fixture, ...changes })).toEqual([])
      expect(compareResponse(compileResponse(fixture), tamper(exampleResponse(fixture), onWire)).ok).toBe(
        false,
      )
    }
  },
)

test('a changed event keeps its id, so the mutant alone decides the verdict', () => {
  const fixture = stream([{ id: '1', data: { n: 1 } }])
  const [{ onWire }] = mutantsOf(fixture)
  expect(tamper(exampleResponse(fixture), onWire).body).toBe('id: 1\ndata: {"drifted":1}\n\n')
})

test('an exact id has another value under strict', () => {
  expect(mutantsOf(numbered)).toEqual([])
  const { onWire } = mutantsOf(numbered, true).find(({ path }) => path === 'res[*].id')
  expect(tamper(exampleResponse(numbered), onWire).body).toBe(
    'id: drifted\ndata: a\n\ndata: b\n\nid: drifted\ndata: c\n\n',
  )
})

test('the wire is changed by name, wherever the events stand, and the others keep their text', () => {
  const body = 'event: removed\ndata: {"id": 1.0}\n\nevent: added\ndata: {"id":7}\n\n'
  const [{ onWire }] = mutantsOf(feed)
  expect(tamper({ ...exampleResponse(feed), body }, onWire).body).toBe(
    'event: removed\ndata: {"id": 1.0}\n\nevent: added\ndata: {"drifted":7}\n\n',
  )
})
