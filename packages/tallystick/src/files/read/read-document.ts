// moved
export * from '../read-document.ts'
