import type {} from 'vitest'
import { ADAPTERS } from './adapters/adapters.ts'
import type { Fixture } from './contract/fixture.ts'
import type { ErrorOption, VariantOption } from './contract/inferred.ts'
import { registerAdapters } from './evidence/adapter.ts'

export { useMockApi } from './adapters/vitest/use-mock-api.ts'
export type { TestApi } from './mock/msw/create-test-api.ts'
export { matchers } from './provider/matchers.ts'

registerAdapters(ADAPTERS)

// `Assertion` and `Matchers` take other type parameters in each major version; this one has none.
declare global {
  namespace Chai {
    interface Assertion {
      /** Checks a supertest response against a fixture, or one of its errors. Needs `expect.extend(matchers)`. */
      toMatchFixture<F extends Fixture>(fixture: F, options?: ErrorOption<F> & VariantOption): void
    }
  }
}
