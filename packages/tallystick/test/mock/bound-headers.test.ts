import { expect, test } from 'vitest'
import { toHeaderLines } from '../../src/contract/http/message.ts'
import { createMock } from '../../src/mock/create-mock.ts'
import { createRouter } from '../../src/mock/router.ts'
import { toStubs } from '../../src/mock/stub.ts'
import { answerRequest } from '../../src/serve/answer-request.ts'

const binding = (name, template) => ({
  route: 'GET /orders',
  given: { buyer: 'a buyer' },
  bind: { [`headers.${name}`]: template },
  errors: { anonymous: { status: 401 } },
})
const orders = binding('Authorization', 'Bearer {buyer.token}')
const request = (headers = {}) => ({
  method: 'GET',
  path: '/orders',
  search: '',
  headers: toHeaderLines(Object.entries(headers)),
  body: new Uint8Array(),
})
const statusOf = async (mock, headers = {}) => (await mock.answer(request(headers))).status

test.for([
  ['authorization', 'Bearer {buyer.token}', ['Bearer x'], ['Bearer', 'Basic x', 'x', 'a Bearer x']],
  ['if-match', 'W/"{buyer.version}" (.)', ['W/"3" (.)'], ['W/"" (.)', 'W/"3" (a)']],
  ['x-key', '{buyer.id}:{buyer["a;b"]}', ['1:2'], ['12', ':2']],
  ['x-key', '{buyer}', ['any'], ['']],
  ['cookie', 'sid={buyer.sid}', ['sid=1', 'theme=dark; sid=1'], ['theme=dark', 'xsid=1', 'sid=']],
  ['cookie', 'sid=v2.{buyer.sid};lang=en', ['lang=en; sid=v2.1'], ['sid=v1.1; lang=en', 'sid=v2.1']],
  ['cookie', '{buyer.cookie}', ['any=1'], []],
  ['cookie', '{buyer.cookie}; csrf={buyer.csrf}', ['any=1; csrf=2'], ['any=1']],
] as const)('%s, bound to %s, must be sent and fit', async ([name, template, fitting, unfit]) => {
  const mock = createMock([binding(name, template)], {})
  for (const value of fitting) expect(await statusOf(mock, { [name]: value }), value).toBe(200)
  for (const value of unfit) expect(await statusOf(mock, { [name]: value }), value).toBe(500)
  expect(await statusOf(mock)).toBe(500)
  await expect(mock.controls.assert()).rejects.toThrow(new RegExp(`\`headers.${name}\` is missing`))
})

test('an example has the last word', async () => {
  const mock = createMock([{ ...orders, headers: { AUTHORIZATION: 'Bearer a' } }], {})
  expect(await statusOf(mock, { authorization: 'Bearer a' })).toBe(200)
  expect(await statusOf(mock, { authorization: 'Bearer b' })).toBe(500)
})

test('an example that `like` frees is still held to the fixed text', async () => {
  const rules = { 'headers.authorization': { like: true, optional: true } }
  const mock = createMock([{ ...orders, headers: { authorization: 'Bearer a' }, rules }], {})
  expect(await statusOf(mock, { authorization: 'Bearer b' })).toBe(200)
  expect(await statusOf(mock)).toBe(200)
  expect(await statusOf(mock, { authorization: 'b' })).toBe(500)
})

test('a `use` keeps the demand, unless it overrides the header', async () => {
  const mock = createMock([orders], {})
  mock.controls.use(orders, { error: 'anonymous' })
  expect(await statusOf(mock)).toBe(500)
  mock.controls.use(orders, { error: 'anonymous', headers: { authorization: undefined } })
  expect(await statusOf(mock)).toBe(401)
})

test('the header tells a fixture from its anonymous twin', async () => {
  const mock = createMock([{ route: orders.route, name: 'guest', status: 401 }, orders], {})
  expect([await statusOf(mock), await statusOf(mock, { authorization: 'Bearer a' })]).toEqual([401, 200])
})

test.for([
  ['shape', [500, 200, 200]],
  ['exact', [500, 500, 200]],
] as const)('`serve` and the mock agree under %s matching', async ([match, statuses]) => {
  const sent = [{}, { authorization: 'Basic a' }, { authorization: 'Bearer a' }]
  const stubs = toStubs([orders])
  const catalog = { stubs, router: createRouter(stubs) }
  expect(sent.map((each) => answerRequest(request(each), catalog, match).response.status)).toEqual(statuses)
  const mock = createMock([orders], { match })
  expect(await Promise.all(sent.map((each) => statusOf(mock, each)))).toEqual(statuses)
})
