import { defineFixture } from 'tallystick/resources'
import type { Db } from '../../src/db/create-db.ts'
import type { Logger } from '../../src/logger.ts'
import { startApi } from '../support/start-api.ts'
import type { Env } from './env.ts'

/** The real app, on a free loopback port. */
export const server = defineFixture(
  ['env', 'db', 'logger'],
  async ({ env, db, logger }: { env: Env; db: Db; logger: Logger }) => {
    const { origin, server, close } = await startApi({ db, logger, webRoot: env.webRoot })
    return { value: { origin, server }, cleanup: close }
  },
)
