// moved
export * from './forms.ts'
