// moved
export * from '../fixture.ts'
