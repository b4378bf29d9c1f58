import { frozen } from '../fixtures/frozen.fixture.js'
import json, { stored } from '../fixtures/stored.fixture.json'

test('checks a frozen fixture', () => {
  expect(frozen).toEqual({ req: expect.anything(), res: 'pong' })
})

test('checks a JSON fixture, which is the same by either import', () => {
  expect(json.stored).toEqual({ req: stored.req, res: 'pong' })
})
