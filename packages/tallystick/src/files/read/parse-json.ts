// moved
export * from '../parse-json.ts'
