import { ADAPTERS } from './adapters/adapters.ts'
import { registerAdapters } from './evidence/adapter.ts'

export { useMockApi } from './adapters/playwright/use-mock-api.ts'
export type { MockControls as TestApi } from './mock/create-mock.ts'

registerAdapters(ADAPTERS)
