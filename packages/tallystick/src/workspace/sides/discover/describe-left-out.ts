// moved
export * from '../left-out.ts'
