// moved
export * from '../pair-routes.ts'
