import { useMockApi } from 'tallystick/jest'
import { createNoteFixture } from '../../fixtures/note.fixture'
import { createNote } from './create-note'

const api = useMockApi([createNoteFixture])

test('saves a note', async () => {
  expect(await createNote('Groceries')).toBe('Saved Groceries')
})

test('says why a note was refused', async () => {
  api.use(createNoteFixture, { error: 'untitled' })

  expect(await createNote('Groceries')).toBe('Refused as UNTITLED')
})
