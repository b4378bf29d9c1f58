// moved
export * from './decode.ts'
