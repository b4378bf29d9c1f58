// moved
export * from './describe-fault.ts'
