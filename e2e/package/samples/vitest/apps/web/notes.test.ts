import { useMockApi } from 'tallystick/vitest'
import { test as base, expect } from 'vitest'
import { createNoteFixture } from '../../fixtures/note.fixture'
import { createNote } from './create-note'

const test = base.extend({ api: useMockApi([createNoteFixture]) })

test('saves a note', async () => {
  expect(await createNote('Groceries')).toBe('Saved Groceries')
})

test('says why a note was refused', async ({ api }) => {
  api.use(createNoteFixture, { error: 'untitled' })

  expect(await createNote('Groceries')).toBe('Refused as UNTITLED')
})
