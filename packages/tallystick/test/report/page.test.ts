import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixtureLines } from '../../src/report/fixture-lines.ts'
import { renderReport } from '../../src/report/render-report.ts'
import { markOf } from '../../src/report/results.ts'
import { drift, hole, mutant, shard, unstated } from './results.ts'

const fixture = {
  route: 'GET /a',
  headers: { 'X-Client': 'web' },
  req: { id: 0 },
  res: { items: [{ id: 1 }, { id: 2 }], totals: { a: 3, b: 4 }, '@odata.context': 'x' },
  generated: { items: [{ at: 'noon' }] },
  errors: {
    gone: { status: 410, res: { id: 5 }, generated: { trace: 't' }, resHeaders: { 'Retry-After': '1' } },
  },
}

test.for([
  ['route', ['"route": "GET /a",']],
  ['status', ['"status": 200,']],
  ['headers.x-client', ['"X-Client": "web"']],
  ['errors.gone.resHeaders.retry-after', ['"Retry-After": "1"']],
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
] as const)('the mark of %j', ([result, mark]) => {
  expect(markOf(mutant('res.id', result), drift([]))).toBe(mark)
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

test.for([
  ['res.nickname', '"@odata.context": "x"'],
  ['res.items[*].price', '"id": 1'],
  ['errors.gone.res.reason', '"id": 5'],
] as const)('the unstated %s is marked once, in the object that lacks it', ([path, before]) => {
  const lines = fixtureLines(fixture, [], [unstated(path)])
  const previous = lines.filter((_, i) => lines[i + 1]?.lacked)
  expect(previous.map(({ text }) => text)).toEqual([before])
})

test('an empty object opens for the key that it lacks', () => {
  const lines = fixtureLines({ res: {} }, [], [unstated('res.a')])
  expect(lines.map(({ text }) => text)).toEqual(['{', '"res": {', '// no "a"', '}', '}'])
  expect(lines.every(({ leadsToHole }) => leadsToHole)).toBe(true)
})

test('an unstated key with no object to stand in is still marked', () => {
  const page = renderReport({ drift: drift([mutant('res.id')], { unstated: [unstated('res.far.away')] }) })
  expect(page).toMatch(/<code>res\.far\.away<\/code>\s*<span class="marks">.*unstated: read by web/)
  expect(page).toContain('drift --strict --only user')
  expect(page).not.toContain('no holes')
})

test.for([
  [{ kind: 'revalue', caughtBy: ['web'] }, 'value: client only'],
  [{ kind: 'revalue', caughtBy: [], ok: false, holes: ['client-unused'] }, 'revalue hole: nobody'],
  [{ caughtBy: ['api'], ok: false, holes: ['client-echo'] }, 'rename hole: API only, client test echoes'],
] as const)('the mark of %j', ([result, mark]) => {
  expect(renderReport({ drift: drift([mutant('res.name'), mutant('res.name', result)]) })).toContain(mark)
})

const talliesIn = (page: string) => page.match(/caught (as \w+ )?\d+ of \d+/g)
const retype = mutant('res.id', { kind: 'retype', caughtBy: ['api'] })

test('a side is tallied on what it must catch', () => {
  const revalues = ['res.id', 'res.name'].map((path) => mutant(path, { kind: 'revalue', caughtBy: ['web'] }))
  const page = renderReport({ drift: drift([retype, ...revalues]) })
  expect(talliesIn(page)).toEqual(['caught 1 of 1', 'caught 2 of 2'])
})

test('a side with both roles is tallied and marked for each', () => {
  const caught = { ...hole('res.id'), caughtBy: ['app'], caughtAs: [{ side: 'app', role: 'provider' }] }
  const page = renderReport({
    drift: drift([caught], { sides: [{ name: 'app', provides: true, consumes: true }] }),
  })
  expect(talliesIn(page)).toEqual(['caught as API 1 of 1', 'caught as client 0 of 1'])
  expect(page).toContain('rename hole: API only')
})

test('what only an unmeasured role could catch is neither caught nor ignored', () => {
  const mutants = [retype, mutant('res.name', { kind: 'revalue', caughtBy: [] })]
  const page = renderReport({ drift: drift(mutants, { unmeasured: ['consumer'] }) })
  expect(page).toMatch(/Caught<\/dt><dd>1<.*Not measured<\/dt><dd>1<.*Ignored<\/dt><dd>0</)
  expect(page).toContain('No consumer was measured')
  expect(page).not.toContain('no holes')
})
