// moved
export * from '../wording.ts'
