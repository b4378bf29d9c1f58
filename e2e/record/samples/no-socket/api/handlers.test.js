import { createServer } from 'node:http'
import { testClient } from 'hono/testing'
import request from 'supertest'
import { GET, PUT } from './src/app/(shop)/api/notes/[id]/route.js'
import { GET as health } from './src/app/api/health/route.js'
import { app, POST } from './src/app/api/hono/[[...rest]]/route.js'

const URL = 'http://localhost/api/hono/a/notes/b'
const init = { method: 'POST', body: '{"title":"a"}', headers: { 'content-type': 'application/json' } }

test('Hono, five times', async () => {
  const replies = await Promise.all([
    app.request('/api/hono/a/notes/b', init),
    app.fetch(new Request(URL, init)),
    testClient(app).api.hono.a.notes.b.$post({ json: { title: 'a' } }),
    POST(new Request(URL, init)),
  ])
  for (const reply of replies) expect(await reply.json()).toEqual({ id: 'real', title: 'a' })

  const server = createServer(async (_, response) => {
    const reply = await app.fetch(new Request(URL, init))
    response.setHeader('content-type', 'application/json').end(await reply.text())
  })
  await request(server).post('/api/hono/a/notes/b').expect(200)
})

test('Next.js', async () => {
  const context = { params: Promise.resolve({ id: 'first' }) }
  expect((await (await GET(new Request('http://localhost'), context)).json()).asked).toBe('first')
  expect((await PUT({ json: async () => ({}) }, context)).status).toBe(200)
  expect(health().status).toBe(200)
  await expect(GET(new Request('http://localhost'), {})).rejects.toThrow()
})
