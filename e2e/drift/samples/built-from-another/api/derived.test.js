import { base } from '../fixtures/base.fixture.js'
import { derived } from '../fixtures/derived.fixture.js'

test('checks the request of the one and the reply of the other', () => {
  expect([base.req, derived.res]).toEqual(['ping', 'pong'])
})
