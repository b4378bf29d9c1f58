import { user } from '../fixtures/user.fixture.js'

test('sends a name, whatever its type', () => {
  expect(Object.keys(user.req)).toEqual(['name'])
})
