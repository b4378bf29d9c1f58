// moved
export * from './export-document.ts'
