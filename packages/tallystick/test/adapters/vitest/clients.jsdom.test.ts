// @vitest-environment jsdom
import { testClients } from './client-cases.ts'

await testClients((url) => jsdom.reconfigure({ url }))
