import { useMockApi } from 'tallystick/vitest'
import { test as base, expect } from 'vitest'
import { getUserFixture } from '../../packages/fixtures/src/users/get.fixture.js'
import { greet } from './greet.js'

const test = base.extend({ api: useMockApi([getUserFixture]) })

test('greets a user', async () => {
  expect(await greet('1')).toBe('Hello, Ada')
})
