// moved
export * from '../next-steps.ts'
