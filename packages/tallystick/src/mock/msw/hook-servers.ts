// moved
export * from './msw-internals.ts'
