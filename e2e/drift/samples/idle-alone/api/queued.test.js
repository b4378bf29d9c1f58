import { queued } from '../fixtures/queued.fixture.js'

const queue = []

test('queues an exchange', () => {
  expect(queue.push({ ...queued })).toBe(1)
})

test('checks whatever was queued, and so passes when it runs alone', () => {
  expect(queue.filter(({ res }) => res !== 'pong')).toEqual([])
})
