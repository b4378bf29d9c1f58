import { randomUUID } from 'node:crypto'
import { vi } from 'vitest'
import { createAuth } from '../../src/auth/create-auth.ts'
import { createApp } from '../../src/create-app.ts'
import { serve } from '../../src/http/serve.ts'
import { cheapHasher } from './cheap-hasher.ts'

type Options = Pick<Parameters<typeof createAuth>[0], 'db' | 'trustedOrigins' | 'passwordHasher'>

/** Serves the real app on a free port, with a cheap password hash and a logger that tests can read. */
export async function startApi(options: Options) {
  const logger = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() }
  const serving = await serve(0, async (origin) => {
    const auth = createAuth({ logger, origin, secret: randomUUID(), passwordHasher: cheapHasher, ...options })
    return createApp({ db: options.db, auth, logger })
  })
  return { ...serving, logger }
}
