// moved
export * from '../json.ts'
