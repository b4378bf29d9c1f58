import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { mockApi } from '../../src/msw.ts'
import { json, realServer } from './real-server.ts'

const { origin, hits } = await realServer()
const save = { route: 'POST /notes', req: { title: 'Milk' }, res: 'fixture' }
const mock = mockApi([save], { unknownRoutes: 'next' })
const server = setupServer(
  ...mock.handlers,
  http.all('*/notes', () => HttpResponse.text('handler')),
)
const read = async (path: string, init?: RequestInit) => (await fetch(origin + path, init)).text()

const unhandled: string[] = []
server.events.on('request:unhandled', ({ request }) => void unhandled.push(request.url))
beforeAll(() => server.listen({ onUnhandledRequest() {}, onUnhandledFrame() {} } as object))
afterEach(mock.reset)
afterAll(() => server.close())

test('a route with no fixture goes to later handlers, until a test uses one', async () => {
  expect([await read('/notes', json(save.req)), await read('/notes')]).toEqual(['fixture', 'handler'])
  mock.use({ route: 'GET /notes', res: 'used' })
  expect(await read('/notes')).toBe('used')
  await mock.assert()
})

test('a wrong request to a route with a fixture is still refused', async () => {
  expect(await read('/notes', json({ heading: 'Milk' }))).toContain('TALLYSTICK_MISMATCH')
  await expect(mock.assert()).rejects.toThrow('`req.title` is missing')
})

test('MSW still reports what no handler takes', async () => {
  await read('/other')
  expect([unhandled, hits]).toEqual([[`${origin}/other`], ['GET /other']])
})

test('any other value is refused', () => {
  expect(() => mockApi([], { unknownRoutes: 'bypass' })).toThrow(
    "`unknownRoutes` must be `'refuse'` or `'next'`.",
  )
})
