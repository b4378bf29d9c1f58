import { provider } from 'tallystick/supertest'
import { createNoteFixture } from '../../fixtures/note.fixture'
import { app } from './app'

const api = provider(app)

test('creates a note', () => api.verify(createNoteFixture))

test('refuses an empty title', () => api.verify(createNoteFixture, { req: { title: '' }, error: 'untitled' }))
