// moved
export * from './selection.ts'
