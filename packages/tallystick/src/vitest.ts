import type {} from 'vitest'
import type { Fixture } from './contract/fixture.ts'
import type { ErrorOption } from './contract/inferred.ts'

export type { TestApi } from './vitest/create-test-api.ts'
export { matchers } from './vitest/matchers.ts'
export { useMockApi } from './vitest/use-mock-api.ts'

// `Assertion` and `Matchers` take other type parameters in each major version; this one has none.
declare global {
  namespace Chai {
    interface Assertion {
      /** Checks a supertest response against a fixture, or one of its errors. Needs `expect.extend(matchers)`. */
      toMatchFixture<F extends Fixture>(fixture: F, options?: ErrorOption<F>): void
    }
  }
}
