// moved
export * from '../guesses.ts'
