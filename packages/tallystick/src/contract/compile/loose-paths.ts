// moved
export * from './compile-message.ts'
