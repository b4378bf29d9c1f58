import { expect, test } from 'vitest'
import { formatPath } from '../../src/contract/paths.ts'
import { draftFixtures } from '../../src/scan/draft-fixtures.ts'
import { compareBody } from '../../src/traffic/compare-body.ts'
import { isStale } from '../../src/traffic/difference.ts'
import { shapeOf } from '../../src/traffic/digest/shape.ts'
import { inferExpectation } from '../../src/traffic/infer-expectation.ts'
import { mock, real } from '../traffic/exchanges.ts'
import { scanned } from './scanned.ts'

const resHeaders = { 'content-type': 'text/event-stream' }
const added = { event: 'added', data: { title: 'Emma', pages: 474 } }
const removed = { event: 'removed', data: { name: 'Dune' } }
const done = { event: 'added', data: '[DONE]' }

test.for([
  [[removed, added], []],
  [[added, done], []],
  [[{ event: 'error', data: { name: 'Oops' } }], []],
  [[{ event: 'added', data: { name: 'Emma', pages: 1 } }], ['renamed res[*].data.name']],
  [[{ event: 'added', data: 'Emma' }], ['retyped res[*].data']],
  [[{ ...added, event: 'created' }], ['event res[*].event']],
])("a mock's events are compared with the real ones of their name: %j", ([events, stale]) => {
  const departures = compareBody(events, inferExpectation(shapeOf([[added, removed]])))
  expect(departures.filter(isStale).map(({ kind, cause }) => `${kind} ${formatPath(cause)}`)).toEqual(stale)
})

test('a draft has one example of each event that both sides have', () => {
  const { routes, secrets } = scanned([
    real('GET /s /s', [added, removed, { ...added, data: { pages: 3 } }, done], { resHeaders }),
    mock('GET /s /s', [{ event: 'added', data: { title: 'Dune' } }, done], { resHeaders }),
  ])
  expect(draftFixtures(routes, [], secrets).fixtures).toEqual([
    {
      route: 'GET /s',
      resHeaders,
      res: [{ event: 'added', data: { title: 'Emma' } }, done],
      rules: {
        res: { contains: true },
        'res[0].data': { like: true },
        'res[0].data.title': { optional: true },
      },
    },
  ])
})

test('a draft of JSON lines is a list of any length', () => {
  const lines = { resHeaders: { 'content-type': 'application/x-ndjson' } }
  const { routes, secrets } = scanned([
    real('GET /s /s', [{ n: 1 }, { n: 2 }], lines),
    mock('GET /s /s', [{ n: 5 }], lines),
  ])
  expect(draftFixtures(routes, [], secrets).fixtures).toMatchObject([
    { res: [{ n: 1 }], rules: { res: { like: true } } },
  ])
})
