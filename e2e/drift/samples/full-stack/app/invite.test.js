import { provider } from 'tallystick/supertest'
import { useMockApi } from 'tallystick/vitest'
import { invite } from '../fixtures/invite.fixture.js'
import { wire } from '../wire.js'

const clientTest = test.extend({ api: useMockApi([invite]) })

async function app(request) {
  const { days } = await request.json()
  const isValid = new URL(request.url).pathname === '/invites' && request.headers.has('x-team') && days === 2
  return new Response(null, { status: isValid ? 201 : 400 })
}

const sendInvite = (body) =>
  wire((request) => fetch(request))(
    new Request('http://localhost/invites', {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'x-team': 'red' },
      body: JSON.stringify(body),
    }),
  )

test('the API accepts an invite, and ignores a key', () => provider({ fetch: wire(app) }).verify(invite))

clientTest('the client builds one key, and passes the other through', async () => {
  const { days, ...rest } = invite.req
  expect((await sendInvite({ ...rest, days: days ?? 2 })).ok).toBe(true)
})

clientTest('the client passes through a key that its test overrides', async ({ api }) => {
  api.use(invite, { req: { notify: false } })
  expect((await sendInvite({ ...invite.req, notify: false })).ok).toBe(true)
})
