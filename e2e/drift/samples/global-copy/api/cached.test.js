import { cached } from '../fixtures/cached.fixture.js'

test('checks a copy that is kept on globalThis', () => {
  globalThis.copy ??= { ...cached }
  expect(globalThis.copy.res).toBe('pong')
})
