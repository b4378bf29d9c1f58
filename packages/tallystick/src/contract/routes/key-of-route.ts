// moved
export * from './route.ts'
