import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { served } from '../fixtures/served.fixture.js'

// Port 0 can have no listener, so only the mock can answer.
const url = 'http://127.0.0.1:0/ping'
const { req, res } = served
setupServer(http.post(url, () => HttpResponse.json(res))).listen()

test('gets the reply from a mock server that is never closed', async () => {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(req) })
  expect(await response.json()).toBe('pong')
})
