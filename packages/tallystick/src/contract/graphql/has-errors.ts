// moved
export * from './envelope.ts'
