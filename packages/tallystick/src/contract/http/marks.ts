// moved
export * from './message.ts'
