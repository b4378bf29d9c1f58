// moved
export * from './match-value.ts'
