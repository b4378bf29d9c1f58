import express from 'express'
import request from 'supertest'

const NAMES = 'auto once nested listed wrapped mapped default factory partial spied manual right raw saved'
const app = express()
for (const name of NAMES.split(' '))
  app.get(`/api/${name}`, (_, res) => {
    const note = { id: 1, [name]: 'real', day: '2020-01-01' }
    res.json(name === 'listed' ? { items: [note], total: 1 } : note)
  })
app.get('/api/tags/:slug', (_, res) => res.json({ slug: 'real' }))
app.get('/api/refused', (_, res) => res.status(403).json({ refused: 'real' }))

test('notes', async () => {
  for (const name of [...NAMES.split(' '), 'tags/first', 'refused']) await request(app).get(`/api/${name}`)
})
