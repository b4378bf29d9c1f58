// moved
export * from '../baseline.ts'
