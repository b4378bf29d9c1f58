// moved
export * from './compare-operations.ts'
