import { polluting } from '../fixtures/polluting.fixture.js'

test('passes only once in a process', () => {
  process.on('ping', () => {})
  expect(process.listenerCount('ping')).toBe(1)
  expect(polluting).toEqual({ req: expect.anything(), res: 'pong' })
})
