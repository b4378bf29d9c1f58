import type { createApi } from './system/api.ts'
import type { createClient } from './system/client.ts'

export type Side = 'api' | 'client'

export interface System {
  createApi: typeof createApi
  createClient: typeof createClient
}

/** One way to test the system: a suite for each side, which rejects at its first failure. */
export type Setup = Record<Side, (system: System) => Promise<void>>
