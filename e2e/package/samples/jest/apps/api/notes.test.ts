import { provider } from 'tallystick/supertest'
import { createNoteFixture } from '../../fixtures/note.fixture.ts'
import { app } from './app.ts'

const api = provider(app)

test('creates a note', () => api.verify(createNoteFixture))

test('refuses an empty title', () => api.verify(createNoteFixture, { req: { title: '' }, error: 'untitled' }))
