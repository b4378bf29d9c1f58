// moved
export * from './digest.ts'
