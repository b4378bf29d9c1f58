/**
 * @vitest-environment node
 * @jest-environment node
 */
import { page } from '../fixtures/page.fixture.js'

test('runs in Node, beside a file that runs in jsdom', () => {
  expect([typeof document, page.req]).toEqual(['undefined', expect.anything()])
})
