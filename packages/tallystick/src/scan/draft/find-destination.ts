// moved
export * from '../write-drafts.ts'
