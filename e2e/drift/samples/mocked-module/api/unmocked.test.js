import { mocked } from '../fixtures/mocked.fixture.js'
import { isText } from './is-text.js'

test('has the real check', () => {
  expect(isText(mocked.res)).toBe(true)
})
