const { describe, test } = require('@jest/globals')
const { useMockApi } = require('tallystick/jest')

describe('inside a block', () => {
  useMockApi([])

  test.concurrent('a concurrent test', async () => {})
})
