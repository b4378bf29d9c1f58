import Fastify from 'fastify'
import { provider } from 'tallystick/supertest'
import { afterAll, expect, test, vi } from 'vitest'
import { createNoteFixture } from './create-note.fixture.ts'
import { notes } from './notes.ts'

const app = Fastify()
app.post<{ Body: { title: string } }>('/notes', (request, reply) =>
  reply.code(201).send(notes.create(request.body.title)),
)

await app.ready()
afterAll(() => app.close())
const api = provider(app.server)

test('creates a note', () => api.verify(createNoteFixture))

test('fails when the response changes', async () => {
  vi.spyOn(notes, 'create').mockReturnValueOnce({ id: '1', title: 'Buy milk', completed: false })
  await expect(api.verify(createNoteFixture)).rejects.toThrow('`res.done` is missing')
})
