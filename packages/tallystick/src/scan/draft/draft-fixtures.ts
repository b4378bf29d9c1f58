// moved
export * from '../draft-fixtures.ts'
