import { expect, test } from 'vitest'
import { compareSides } from '../../src/traffic/compare-routes.ts'
import { digestOf, mock, real } from './exchanges.ts'

const stub = (call, res, extras = {}) => ({ ...mock(call, res, extras), origin: '', unstated: true })

/** The differences on each route that was compared. */
function compared(replies, stubs) {
  const routes = compareSides([{ side: { name: 'app' }, api: digestOf(replies), mocks: digestOf(stubs) }])
  return routes
    .filter(({ isCompared }) => isCompared)
    .map(({ differences }) => differences.map(({ kind, doubt }) => doubt ?? kind))
}

test('a mock with no status is compared with the successes, or else with the errors', () => {
  const replies = [
    real('POST /notes', { id: 1 }, { status: 201 }),
    real('POST /notes', { code: 'A' }, { status: 422 }),
  ]
  const differences = (res, status) => compared(replies, [stub('POST /notes', res, { status })])

  expect(differences({ id: 2 }, 200)).toEqual([[]])
  expect(differences({ id: 'two' }, 200)).toEqual([['retyped']])
  expect(differences({ code: 'B' }, 500)).toEqual([[]])
  expect(differences({ code: 2 }, 500)).toEqual([['retyped']])
})

test('a mock with data is stale where the API only answers 204', () => {
  const replies = [real('DELETE /notes', undefined, { status: 204 })]

  expect(compared(replies, [stub('DELETE /notes', { success: true })])).toEqual([['retyped']])
  expect(compared(replies, [mock('DELETE /notes', { success: true })])).toEqual([['status']])
  expect(compared(replies, [stub('DELETE /notes', undefined)])).toEqual([[]])
  expect(compared(replies, [stub('DELETE /notes', {})])).toEqual([])
})

test("`{ data }` from the team's own client is doubted, and never passed, if it fits as the whole body", () => {
  const replies = [real('GET /notes', { data: [{ id: 1 }] })]
  const list = (id, extras) => [stub('GET /notes', [{ id }], extras)]

  expect(compared(replies, list(1, { mayBeBody: true }))).toEqual([['unwrapped']])
  expect(compared(replies, list('one', { mayBeBody: true }))).toEqual([['retyped']])
  expect(compared(replies, list(1))).toEqual([['retyped']])
})

test("a mocked client's paths are paired beside those that spell out the prefix", () => {
  const replies = ['notes', 'tags', 'users'].map((name) => real(`GET /api/${name}`, { id: 1 }))
  const stubs = ['/api/notes', '/api/tags', '/users'].map((path) => stub(`GET ${path}`, { id: 1 }))

  expect(compared(replies, stubs)).toEqual([[], [], []])
})

test('a base URL may look like a value', () => {
  expect(
    compared([real('GET /api/notes', { id: 1 })], [stub('GET /shop24app/api/notes', { id: 1 })]),
  ).toEqual([[]])
})

test('a mock with no route is listed once, and is no traffic', () => {
  const untied = { ...mock('GET /'), untied: 'getUser', handler: { file: '/a.ts', line: 3 } }

  expect(digestOf([untied, untied])).toMatchObject({
    count: 0,
    routes: [],
    untied: [{ name: 'getUser', handler: untied.handler }],
  })
})
