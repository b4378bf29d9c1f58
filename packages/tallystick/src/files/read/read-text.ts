// moved
export * from '../read-text.ts'
