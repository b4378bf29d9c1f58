// moved
export * from '../paths.ts'
