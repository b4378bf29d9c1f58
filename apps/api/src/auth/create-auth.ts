import { type Auth as BetterAuth, type BetterAuthOptions, betterAuth } from 'better-auth'
import type { Db } from '../db/create-db.ts'
import type { Logger } from '../logger.ts'

export type Auth = BetterAuth

export type PasswordHasher = {
  hash: (password: string) => Promise<string>
  verify: (attempt: { password: string; hash: string }) => Promise<boolean>
}

type Options = {
  db: Db
  logger: Logger
  secret: string
  /** Where the API itself is served. */
  origin: string
  /** Other origins whose pages may call it. */
  trustedOrigins?: string[]
  /** scrypt when absent. */
  passwordHasher?: PasswordHasher
}

/**
 * Sets up email and password accounts, with cookie sessions.
 *
 * @example
 * const auth = createAuth({ db, logger: console, secret, origin: 'http://127.0.0.1:3000' })
 */
export function createAuth({
  db,
  logger,
  secret,
  origin,
  trustedOrigins = [],
  passwordHasher,
}: Options): Auth {
  return betterAuth<BetterAuthOptions>({
    database: { db, type: 'postgres', transaction: true },
    secret,
    baseURL: origin,
    trustedOrigins: [origin.replace('127.0.0.1', 'localhost'), ...trustedOrigins],
    emailAndPassword: { enabled: true, password: passwordHasher },
    // Left unsaid, the check is dropped under NODE_ENV=test, and tests would pass where a browser is refused.
    advanced: { disableOriginCheck: false },
    // Hands unexpected errors to Express, which logs them and answers in the API's own format.
    onAPIError: { throw: true },
    logger: { log: (level, message, ...details) => logger[level](message, ...details) },
    telemetry: { enabled: false },
  })
}
