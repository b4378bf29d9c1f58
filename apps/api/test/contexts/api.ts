import request from 'supertest'
import { provider } from 'tallystick/supertest'
import { startApi } from '../support/start-api.ts'
import { workerDb } from '../support/worker-db.ts'
import { test as base } from './database.ts'

export const test = base
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern
  .extend('running', { scope: 'worker' }, async ({}, { onCleanup }) => {
    const running = await startApi({ db: workerDb })
    onCleanup(running.close)
    return running
  })
  .extend('server', ({ running }) => running.server)
  // The origin check is on, so these two send the header that the app's own pages would.
  .extend('api', ({ running: { server, origin } }) => provider(server, { headers: { origin } }))
  .extend('browser', ({ running: { server, origin } }) => request.agent(server).set('origin', origin))
  // For a test that needs the API set up in another way.
  .extend(
    'startOwnApi',
    ({ db, onTestFinished }) =>
      async (options: Partial<Parameters<typeof startApi>[0]>) => {
        const own = await startApi({ db, ...options })
        onTestFinished(own.close)
        return own
      },
  )
