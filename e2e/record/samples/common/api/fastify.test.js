import fastify from 'fastify'
import request from 'supertest'

test('answers an injected request, and one over a socket', async () => {
  const app = fastify()
  app.register(async (api) => api.get('/notes/:id', () => ({ id: 'real' })), { prefix: '/fastify' })
  expect((await app.inject('/fastify/notes/1')).json()).toEqual({ id: 'real' })
  await request(app.server).get('/fastify/notes/2').expect(200)
})
