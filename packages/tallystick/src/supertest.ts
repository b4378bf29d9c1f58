export type { ProviderOptions } from './provider/options.ts'
export { type Provider, provider } from './provider/provider.ts'
