import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, vi } from 'vitest'
import { type MockOptions, mockApi } from '../../src/msw.ts'
import * as fixtures from './fixtures.ts'
import { json, realServer } from './real-server.ts'

export const { origin, hits } = await realServer()
export const server = setupServer()
export const unhandled: string[] = []
server.events.on('request:unhandled', ({ request }) => void unhandled.push(request.url))
beforeAll(() => server.listen({ onUnhandledFrame: 'bypass' }))
afterAll(() => server.close())
afterEach(() => {
  server.resetHandlers()
  vi.unstubAllGlobals()
  hits.length = unhandled.length = 0
})

export function start(list: Parameters<typeof mockApi>[0] = fixtures, options: MockOptions = {}) {
  const mock = mockApi(list, options)
  server.use(...mock.handlers)
  return mock
}
export const send = (path: string, init?: RequestInit) => fetch(origin + path, init)
export const bodyOf = async (path: string, init?: RequestInit) => (await send(path, init)).json()
export const register = (changes = {}) => send('/sign-up', json({ ...fixtures.signUp.req, ...changes }))
