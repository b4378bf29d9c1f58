// moved
export * from './encode.ts'
