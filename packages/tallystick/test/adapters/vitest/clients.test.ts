import { testClients } from './client-cases.ts'

await testClients()
