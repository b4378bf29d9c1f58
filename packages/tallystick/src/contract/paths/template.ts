// moved
export * from '../bind-template.ts'
