// moved
export * from './variant.ts'
