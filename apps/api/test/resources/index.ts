import { defineFixture } from 'tallystick/resources'
import { client } from './client.ts'
import { db } from './db.ts'
import { env } from './env.ts'
import { logger } from './logger.ts'
import { server } from './server.ts'

export type { Env } from './env.ts'

/**
 * What it takes to run the API, under any test runner or none.
 *
 * @example
 * const fixtures = createFixtures({ ...resources, env: existing({ webRoot: 'dist' }) }, ['server'])
 */
export const resources = { env, db, logger, server, client }

/** Stands in for a resource with a value that you have already, and leaves its clean-up to you. */
export const existing = <Value>(value: Value) => defineFixture([], () => ({ value }))
