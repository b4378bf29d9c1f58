import { expect, test, vi } from 'vitest'
import { mockApi } from '../../src/msw.ts'

vi.mock('msw', () => ({ rest: {} }))

test('MSW 1 is refused by name', () => {
  expect(() => mockApi([])).toThrow('The mock cannot run on MSW 1. Install MSW 2.2 or later.')
})
