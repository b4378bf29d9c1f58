// moved
export * from './mutate/list-mutants.ts'
