// moved
export * from '../diff-request.ts'
