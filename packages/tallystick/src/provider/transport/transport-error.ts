// moved
export * from './send.ts'
