// moved
export * from './read-reply.ts'
