// moved
export * from '../write-files.ts'
