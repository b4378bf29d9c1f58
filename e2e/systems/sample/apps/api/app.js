import express from 'express'

export const app = express()

app.get('/api/users/:id', ({ params }, response) => response.json({ id: params.id, name: 'Ada' }))
