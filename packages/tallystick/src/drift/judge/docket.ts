// moved
export * from '../mutant.ts'
