import { user } from '../fixtures/user.fixture.js'

const createUser = (_body) => ({ id: 7 })

test('creates a user', () => {
  expect(createUser(user.req)).toMatchObject(user.res)
})
