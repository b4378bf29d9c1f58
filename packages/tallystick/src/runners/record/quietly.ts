// moved
export * from './tap.ts'
