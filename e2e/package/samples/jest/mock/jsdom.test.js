/** @jest-environment jsdom */
const { describe, expect, test } = require('@jest/globals')
const { useMockApi } = require('tallystick/jest')

test('the entry points load under stock jsdom', () => {
  for (const path of ['', '/supertest', '/resources', '/formats']) {
    expect(Object.keys(require(`tallystick${path}`))).not.toEqual([])
  }
})

describe('under stock jsdom', () => {
  useMockApi([])

  test('the mock under stock jsdom', () => {})
})
