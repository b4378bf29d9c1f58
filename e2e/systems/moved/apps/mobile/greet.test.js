import { useMockApi } from 'tallystick/jest'
import { getUserFixture } from '../../packages/fixtures/src/users/get.fixture.js'
import { greet } from './greet.js'

useMockApi([getUserFixture])

test('greets a user', async () => {
  expect(await greet('1')).toBe('Hello, Ada')
})
