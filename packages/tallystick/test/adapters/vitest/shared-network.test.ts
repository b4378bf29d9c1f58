import { testSharedNetwork } from './shared-network.ts'

await testSharedNetwork()
