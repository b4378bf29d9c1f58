import { hidden } from '../fixtures/hidden.fixture.js'

test('checks a copy that is kept for as long as the process lives', () => {
  process.copy ??= { ...hidden }
  expect(process.copy.res).toBe('pong')
})
