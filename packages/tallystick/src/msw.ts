import { ADAPTERS } from './adapters/adapters.ts'
import { knowAdapters } from './evidence/adapter.ts'

export { type MockApi, type MockOptions, mockApi } from './mock/msw/mock-api.ts'

knowAdapters(ADAPTERS)
