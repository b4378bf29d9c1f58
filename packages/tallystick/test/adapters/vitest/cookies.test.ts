import { test as base, expect } from 'vitest'
import { useMockApi } from '../../../src/vitest.ts'

const signIn = { route: 'POST /sign-in', resHeaders: { 'set-cookie': 'session=1' } }
const me = { route: 'GET /me', headers: { cookie: 'session=1' } }
const test = base.extend({ api: useMockApi([signIn, me]) })

test('a cookie that the mock set is not added to a request that lacks it', async ({ api }) => {
  const response = await fetch('http://localhost/sign-in', { method: 'POST' })
  expect([response.statusText, ...response.headers.getSetCookie()]).toEqual(['OK', 'session=1'])
  await fetch('http://localhost/me', { credentials: 'omit' })
  await expect(api.assert()).rejects.toThrow('`headers.cookie` is missing')
  api.reset()
})
