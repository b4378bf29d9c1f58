// moved
export * from './expectation.ts'
