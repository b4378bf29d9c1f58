// moved
export * from './drift-result.ts'
