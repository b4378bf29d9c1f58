// moved
export * from '../github.ts'
