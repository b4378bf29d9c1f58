import { greet } from './greet.js'

test('greets a user', async () => {
  jest.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json({ id: '7', name: 'Grace' }))

  expect(await greet('7')).toBe('Hello, Grace')
})
