// @vitest-environment happy-dom
import { testClients } from './client-cases.ts'

await testClients((url) => happyDOM.setURL(url))
