// moved
export * from './check-message.ts'
