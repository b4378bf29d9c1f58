import { ordered } from '../fixtures/ordered.fixture.js'

const saved = []

test('saves both bodies', () => {
  expect(saved.push(ordered.req, ordered.res)).toBe(2)
})

test('finds what the test before it saved', () => {
  expect(saved[1]).toBe('pong')
})
