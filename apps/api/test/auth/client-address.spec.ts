import request from 'supertest'
import { expect, test } from 'vitest'
import { createApp } from '../../src/create-app.ts'

// better-auth limits attempts by this header, and reads it only if it holds one address.
const auth = { handler: async ({ headers }: Request) => Response.json(headers.get('x-forwarded-for')) }
const app = createApp({ auth, logger: console } as never)

test.for([
  { caller: 'a direct caller', headers: {}, address: '127.0.0.1' },
  {
    caller: 'a caller behind proxies, whatever it claims',
    headers: { 'x-forwarded-for': '198.51.100.1, 203.0.113.7, 10.0.0.2' },
    address: '203.0.113.7',
  },
])('better-auth is told the address of $caller', async ({ headers, address }) => {
  const response = await request(app).post('/api/auth/sign-in/email').set(headers)

  expect(response.body).toBe(address)
})
