// moved
export * from '../convert-document.ts'
