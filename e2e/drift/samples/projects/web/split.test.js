import { expect, test } from 'vitest'
import { split } from '../fixtures/split.fixture.js'

test('checks the reply in only one of the two projects that run it', () => {
  expect(split).toEqual({ req: expect.anything(), res: process.env.STRICT ? 'pong' : expect.anything() })
})
