// moved
export * from '../contract/http/marks.ts'
