import { Hono } from 'hono'
import { provider } from 'tallystick/supertest'
import { expect, test, vi } from 'vitest'
import { createNoteFixture } from './create-note.fixture.ts'
import { notes } from './notes.ts'

const app = new Hono().post('/notes', async (c) => {
  const { title } = await c.req.json<{ title: string }>()
  return c.json(notes.create(title), 201)
})

const api = provider(app)

test('creates a note', () => api.verify(createNoteFixture))

test('fails when the response changes', async () => {
  vi.spyOn(notes, 'create').mockReturnValueOnce({ id: '1', title: 'Buy milk', completed: false })
  await expect(api.verify(createNoteFixture)).rejects.toThrow('`res.done` is missing')
})
