// moved
export * from './use-mock-api.ts'
