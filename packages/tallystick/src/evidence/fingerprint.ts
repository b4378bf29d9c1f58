// moved
export * from './evidence.ts'
