import type { Setup } from '../../setup.ts'
import { testApi } from './test-api.ts'
import { testClient } from './test-client.ts'

export const setup: Setup = { api: testApi, client: testClient }
