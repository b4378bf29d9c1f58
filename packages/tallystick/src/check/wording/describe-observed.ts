// moved
export * from '../observe/diagnose.ts'
