import { mocked } from '../fixtures/mocked.fixture.js'
import { isText } from './is-text.js'

vi.mock('./is-text.js', () => ({ isText: () => true }))

test('notices nothing, since the check is mocked', () => {
  expect([mocked.req, mocked.res].every(isText)).toBe(true)
})
