import { json } from 'node:stream/consumers'
import { provider } from 'tallystick/supertest'
import { test } from 'vitest'
import { createNoteFixture } from '../../fixtures/note.fixture.ts'

const api = provider(async (request, response) => {
  const send = (status, body) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  if (request.url !== '/notes') return send(404, {})
  const { title } = await json(request)
  return title ? send(201, { title, pinned: false }) : send(400, { code: 'UNTITLED' })
})

test('creates a note', () => api.verify(createNoteFixture))

test('refuses an empty title', () => api.verify(createNoteFixture, { req: { title: '' }, error: 'untitled' }))
