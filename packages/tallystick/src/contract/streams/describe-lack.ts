// moved
export * from './match-stream.ts'
