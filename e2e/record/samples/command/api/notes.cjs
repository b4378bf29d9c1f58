const { test } = require('node:test')
const express = require('express')
const request = require('supertest')

test('reads a note', async () => {
  const app = express().get('/express/:team/notes/:id', (_, response) => response.json({ id: 'real' }))
  await request(app).get('/express/a/notes/1').expect(200)
})
