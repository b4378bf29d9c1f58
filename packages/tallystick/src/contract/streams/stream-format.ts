// moved
export * from './format.ts'
