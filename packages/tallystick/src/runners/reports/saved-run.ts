// moved
export * from './suite-run.ts'
