import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, test } from 'vitest'
import { greet } from './greet.js'

setupServer(http.get('*/api/users/:id', () => HttpResponse.json({ id: '7', name: 'Grace' }))).listen()

test('greets a user', async () => {
  expect(await greet('7')).toBe('Hello, Grace')
})
