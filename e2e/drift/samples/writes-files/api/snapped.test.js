import { expect, test } from 'vitest'
import { snapped } from '../fixtures/snapped.fixture.js'

test('in a file', () => {
  expect(snapped.res).toMatchSnapshot()
})

test('inline', () => {
  expect(snapped.req).toMatchInlineSnapshot('"ping"')
})
