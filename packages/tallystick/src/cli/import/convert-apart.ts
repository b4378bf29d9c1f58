// moved
export * from '../convert-apart.ts'
