// moved
export * from './export/export-pact.ts'
