import type { Server } from 'node:http'
import { provider } from 'tallystick/supertest'
import type { TestContext } from 'vitest'
import type { Db } from '../../src/db/create-db.ts'
import type { Account } from '../builders/build-account.ts'
import { existing, resources } from '../resources/index.ts'
import { states } from '../states/index.ts'
import { type Client, createClient } from '../support/create-client.ts'
import { createRecordingLogger } from '../support/create-recording-logger.ts'
import { type ApiOptions, startApi } from '../support/start-api.ts'
import { test as clean } from './clean.ts'

type Running = { origin: string; server: Server }
type Logs = ReturnType<typeof createRecordingLogger>
type Inherited = TestContext & { db: Db; worker: { server: Running; logger: Logs } }
type Needs = Inherited & { running: Running }
type Use<Name extends keyof AuthContext> = (value: AuthContext[Name]) => Promise<void>

export type AuthContext = {
  running: Running
  server: Server
  api: ReturnType<typeof provider>
  browser: Client
  signIn: (account: Account) => Promise<Client>
  /** For a test that needs the API set up in another way. */
  startOwnApi: (options: Partial<ApiOptions>) => Promise<Running & { logger: Logs }>
}

/** An object, and not a chain of `extend`s, so that another context can take it in. */
export const authFixtures = {
  async running({ worker, onTestFailed }: Inherited, use: Use<'running'>) {
    const { entries } = worker.logger
    entries.length = 0
    onTestFailed(() => {
      for (const { level, details } of entries) console[level](...details)
    })
    await use(worker.server)
  },

  server: ({ running }: Needs, use: Use<'server'>) => use(running.server),

  browser: ({ running }: Needs, use: Use<'browser'>) => use(createClient(running)),

  api: ({ db, running }: Needs, use: Use<'api'>) =>
    use(
      provider(running.server, {
        headers: { origin: running.origin },
        states: { ...resources, db: existing(db), server: existing(running), ...states },
      }),
    ),

  signIn: ({ running }: Needs, use: Use<'signIn'>) =>
    use(async ({ email, password }) => {
      const client = createClient(running)
      await client.post('/api/auth/sign-in/email').send({ email, password }).expect(200)
      return client
    }),

  startOwnApi: ({ db, onTestFinished }: Needs, use: Use<'startOwnApi'>) =>
    use(async (options) => {
      const logger = createRecordingLogger()
      const own = await startApi({ db, logger, ...options })
      onTestFinished(own.close)
      return { ...own, logger }
    }),
}

/** The running API and ways to call it, on clean tables. */
export const test = clean.extend<AuthContext>(authFixtures)
