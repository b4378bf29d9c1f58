// moved
export * from './layout.ts'
