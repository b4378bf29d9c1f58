// moved
export * from './drift-hooks.ts'
