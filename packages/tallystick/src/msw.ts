export { type MockApi, type MockOptions, mockApi } from './mock/mock-api.ts'
