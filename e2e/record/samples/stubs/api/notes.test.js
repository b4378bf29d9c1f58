import express from 'express'
import request from 'supertest'

const KINDS = ['plain', 'response', 'spy', 'assigned', 'stubbed', 'forwarded', 'mocked-json', 'passed-on']
const CLIENTS = ['automock', 'instance', 'own', 'spied']

test('notes', async () => {
  const app = express()
  for (const kind of [...KINDS, ...CLIENTS]) app.get(`/api/${kind}`, (_, res) => res.json({ title: 'real' }))
  app.post('/api/created', (_, res) => res.status(201).json({ title: 'real' }))
  app.get('/api/not-read', (_, res) => res.json({ title: 'real' }))
  app.delete('/api/deleted', (_, res) => res.sendStatus(204))
  app.put('/api/refused', (_, res) => res.status(422).json({ title: 'real' }))

  for (const kind of [...KINDS, ...CLIENTS]) await request(app).get(`/api/${kind}`).expect(200)
  await request(app).post('/api/created').expect(201)
  await request(app).get('/api/not-read').expect(200)
  await request(app).delete('/api/deleted').expect(204)
  await request(app).put('/api/refused').expect(422)
})
