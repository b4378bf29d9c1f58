// moved
export * from './pair-fixtures.ts'
