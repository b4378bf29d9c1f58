// moved
export * from './place-fixtures.ts'
