import { randomUUID } from 'node:crypto'
import { createAuth } from '../../src/auth/create-auth.ts'
import { createApp } from '../../src/create-app.ts'
import { serve } from '../../src/http/serve.ts'
import { cheapHasher } from './cheap-hasher.ts'

export type ApiOptions = Omit<Parameters<typeof createAuth>[0], 'origin' | 'secret'> & { webRoot?: string }

/** Serves the real app on a free port, with a cheap password hash. */
export function startApi({ webRoot, ...options }: ApiOptions) {
  return serve(0, async (origin) => {
    const auth = createAuth({ origin, secret: randomUUID(), passwordHasher: cheapHasher, ...options })
    return createApp({ db: options.db, logger: options.logger, auth, webRoot })
  })
}
