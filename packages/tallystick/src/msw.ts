import { ADAPTERS } from './adapters/adapters.ts'
import { registerAdapters } from './evidence/adapter.ts'

export type { MockOptions } from './mock/create-mock.ts'
export { type MockApi, mockApi } from './mock/msw/mock-api.ts'

registerAdapters(ADAPTERS)
