// moved
export * from './create-mock.ts'
