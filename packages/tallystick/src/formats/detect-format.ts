// moved
export * from './import-document.ts'
