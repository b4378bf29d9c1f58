import { ADAPTERS } from './adapters/adapters.ts'
import { registerAdapters } from './evidence/adapter.ts'

export type { ProviderOptions } from './provider/provider.ts'
export { type Provider, provider } from './provider/provider.ts'

registerAdapters(ADAPTERS)
