// moved
export * from '../matchers.ts'
