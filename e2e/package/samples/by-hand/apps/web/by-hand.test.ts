import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
import { createNote } from './create-note'

test('saves a note, with a mock that has gone stale', async () => {
  const reply = { title: 'Groceries', pinned: 'no' }
  const server = setupServer(http.post('*/notes', () => HttpResponse.json(reply, { status: 201 })))
  server.listen()
  onTestFinished(() => server.close())

  expect(await createNote('Groceries')).toBe('Saved Groceries')
})
