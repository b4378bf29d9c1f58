// moved
export * from '../install-steps.ts'
