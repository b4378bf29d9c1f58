// moved
export * from '../discover-sides.ts'
