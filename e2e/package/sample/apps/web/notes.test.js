import { useMockApi } from 'tallystick/vitest'
import { test as base, expect } from 'vitest'
import { createNoteFixture } from '../../fixtures/note.fixture.ts'

const test = base.extend({ api: useMockApi([createNoteFixture]) })

// The planted hole: this client knows nothing of the `untitled` error, and never reads `pinned`.
async function createNote(title) {
  const response = await fetch('http://localhost/notes', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ title }),
  })
  return `Saved ${(await response.json()).title}`
}

test('saves a note', async () => {
  expect(await createNote('Groceries')).toBe('Saved Groceries')
})
