import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixtureLines } from '../../src/report/fixture-lines.ts'
import { guardOf } from '../../src/report/guard.ts'
import { renderReport } from '../../src/report/render-report.ts'
import { drift, hole, mutant, SIDES, shard } from './results.ts'

const fixture = {
  route: 'GET /a',
  req: { id: 0 },
  res: { items: [{ id: 1 }, { id: 2 }], totals: { a: 3, b: 4 }, '@odata.context': 'x' },
  generated: { items: [{ at: 'noon' }] },
  errors: { gone: { status: 410, res: { id: 5 }, generated: { trace: 't' } } },
}

test.for([
  ['route', ['"route": "GET /a",']],
  ['status', ['"status": 200,']],
  ['req.id', ['"id": 0']],
  ['res.items', ['"items": [', '"items": [']],
  ['res.items[*].id', ['"id": 1', '"id": 2']],
  ['res.items[1].id', ['"id": 2']],
  ['res.items[*].at', ['"at": "noon"']],
  ['res.totals.*', ['"a": 3,', '"b": 4']],
  ['res["@odata.context"]', ['"@odata.context": "x"']],
  ['errors.gone.status', ['"status": 410,']],
  ['errors.gone.res.id', ['"id": 5']],
  ['errors.gone.res.trace', ['"trace": "t"']],
] as const)('a mutant of %s marks its own lines', ([path, expected]) => {
  const marked = fixtureLines(fixture, [mutant(path)]).filter(({ mutants }) => mutants.length > 0)
  expect(marked.map(({ text }) => text)).toEqual(expected)
})

test('the lines spell the fixture’s JSON', async () => {
  const property = fc.property(fc.jsonValue(), (res) => {
    const lines = fixtureLines({ res }, []).map(({ depth, text }) => '  '.repeat(depth) + text)
    expect(lines.join('\n')).toBe(JSON.stringify({ res }, undefined, 2))
  })
  await fc.assert(property, { seed: 1 })
})

test.for([
  [{ caughtBy: ['api', 'web'] }, 'both'],
  [{ caughtBy: ['api'] }, 'api'],
  [{ caughtBy: ['web'], ok: false }, 'client'],
  [{ caughtBy: [], ok: false }, 'nobody'],
  [{ caughtBy: ['api'], ignored: 'Logged only.' }, 'ignored'],
] as const)('the guard of %j', ([result, guard]) => {
  expect(guardOf(mutant('res.id', result), SIDES)).toBe(guard)
})

test('a caught rename does not hide a missed retype', () => {
  const retype = mutant('res.id', { kind: 'retype', caughtBy: [], ok: false })
  expect(renderReport({ drift: drift([mutant('res.id'), retype]) })).toContain('retype hole: nobody')
})

test('a mutant that reaches no line is still shown', () => {
  expect(renderReport({ drift: drift([mutant('res.elsewhere')]) })).toContain('<code>res.elsewhere</code>')
})

test('the page of one shard says that it is not the whole', () => {
  expect(renderReport({ drift: shard(1, 2, mutant('res.id')) })).toContain('Shard 2/2 is missing')
})

test('secret headers are not shown, wherever they stand', () => {
  const value = {
    headers: { Authorization: 'Bearer hunter2', accept: 'text/csv' },
    resHeaders: { 'set-cookie': ['id=hunter2'] },
    errors: { gone: { status: 410, resHeaders: { 'Set-Cookie': 'id=hunter2' } } },
    given: { first: { route: 'POST /a', headers: { cookie: 'id=hunter2' } } },
    rules: { 'headers.authorization': { oneOf: ['Bearer hunter2'] } },
    bind: { 'headers.authorization': 'hunter2 {first.res.id}' },
  }
  const page = renderReport({ drift: drift([], {}, value) })
  expect(page).not.toContain('hunter2')
  expect(page).toContain('text/csv')
})

test('the replay command quotes the fixture’s name', () => {
  const page = renderReport({ drift: drift([{ ...hole('res.id'), fixture: 'a $b' }]) })
  expect(page).toContain('--only &#39;a $b&#39;')
})
