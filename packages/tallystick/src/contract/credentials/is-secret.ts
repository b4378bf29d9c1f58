// moved
export * from './is-credential.ts'
