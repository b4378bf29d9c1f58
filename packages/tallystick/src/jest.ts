import type {} from 'expect'
import { ADAPTERS } from './adapters/adapters.ts'
import type { Fixture } from './contract/fixture.ts'
import type { ErrorOption, VariantOption } from './contract/inferred.ts'
import { registerAdapters } from './evidence/adapter.ts'

export { useMockApi } from './adapters/jest/use-mock-api.ts'
export type { TestApi } from './mock/msw/create-test-api.ts'
export { matchers } from './provider/matchers.ts'

registerAdapters(ADAPTERS)

// The `expect` of `@types/jest`.
declare global {
  namespace jest {
    interface Matchers<R> {
      /** Checks a supertest response against a fixture, or one of its errors. Needs `expect.extend(matchers)`. */
      toMatchFixture<F extends Fixture>(fixture: F, options?: ErrorOption<F> & VariantOption): R
    }
  }
}

// The `expect` of `@jest/globals`.
declare module 'expect' {
  interface Matchers<R> {
    /** Checks a supertest response against a fixture, or one of its errors. Needs `expect.extend(matchers)`. */
    toMatchFixture<F extends Fixture>(fixture: F, options?: ErrorOption<F> & VariantOption): R
  }
}
