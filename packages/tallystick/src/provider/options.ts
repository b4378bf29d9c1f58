// moved
export * from './provider.ts'
