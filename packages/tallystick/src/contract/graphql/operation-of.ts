// moved
export * from './read-operation.ts'
