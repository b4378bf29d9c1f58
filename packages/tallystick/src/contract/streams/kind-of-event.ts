// moved
export * from './events.ts'
