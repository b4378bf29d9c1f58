// moved
export * from '../errors.ts'
