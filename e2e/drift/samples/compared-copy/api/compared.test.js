import { compared } from '../fixtures/compared.fixture.js'

test('compares the fixture with a copy that outlives the run', () => {
  process.kept ??= compared.req
  expect(compared.req).toBe(process.kept)
  expect(compared.res).toBe('pong')
})
