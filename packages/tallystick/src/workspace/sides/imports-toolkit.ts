// moved
export * from './packages.ts'
