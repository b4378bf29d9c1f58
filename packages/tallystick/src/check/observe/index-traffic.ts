// moved
export * from './diagnose.ts'
