// moved
export * from '../../diagnostics/excerpt.ts'
