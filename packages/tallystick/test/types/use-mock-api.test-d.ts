import { test as base, expectTypeOf } from 'vitest'
import { type TestApi, useMockApi } from '../../src/vitest.ts'

const test = base.extend({ api: useMockApi([{ route: 'GET /health' }]) })

test("the context's type is inferred with no annotation", ({ api }) => {
  expectTypeOf(api).toEqualTypeOf<TestApi>()
})
