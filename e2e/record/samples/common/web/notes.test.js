import { once } from 'node:events'
import http from 'node:http'
import * as msw from 'msw'
import { setupServer } from 'msw/node'

const stale = (path) =>
  msw.rest
    ? msw.rest.get(`*${path}`, (_, respond, context) => respond(context.json({ id: 1 })))
    : msw.http.get(`*${path}`, () => msw.HttpResponse.json({ id: 1 }))

const server = setupServer(...['/express/:team/notes/:id', '/fastify/notes/:id', '/child/notes'].map(stale))

test("is served a mock, and by a server that is not the API's", async () => {
  const stub = http.createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1')
  await once(stub, 'listening')
  async function statusOf(path) {
    const url = `http://127.0.0.1:${stub.address().port}${path}`
    const [response] = await once(http.get(url, { agent: false }), 'response')
    return response.resume().statusCode
  }

  expect(await statusOf('/stub')).toBe(404)
  server.listen()
  expect(await statusOf('/express/a/notes/1')).toBe(200)
  server.close()
  stub.close()
  expect(globalThis.isSetUp).toBe(true)
})
