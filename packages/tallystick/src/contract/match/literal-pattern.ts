// moved
export * from './formats.ts'
