// moved
export * from '../identity.ts'
