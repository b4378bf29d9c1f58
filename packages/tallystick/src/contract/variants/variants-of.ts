// moved
export * from './variants.ts'
