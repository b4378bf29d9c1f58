import { ADAPTERS } from './adapters/adapters.ts'
import { registerAdapters } from './evidence/adapter.ts'

export { type MockApi, type MockOptions, mockApi } from './mock/msw/mock-api.ts'

registerAdapters(ADAPTERS)
