// moved
export * from './export/export-openapi.ts'
