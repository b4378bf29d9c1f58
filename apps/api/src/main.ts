import { join } from 'node:path'
import { PGlite } from '@electric-sql/pglite'
import { createAuth } from './auth/create-auth.ts'
import { ConfigError } from './config/config-error.ts'
import { loadSecret } from './config/load-secret.ts'
import { readConfig } from './config/read-config.ts'
import { createApp } from './create-app.ts'
import { createDb } from './db/create-db.ts'
import { migrate } from './db/migrate.ts'
import { serve } from './http/serve.ts'

async function main(): Promise<void> {
  const { port, dataDir, trustedOrigins } = readConfig(process.env, { dev: process.argv.includes('--dev') })
  const secret = await loadSecret(dataDir)
  const db = createDb(() => PGlite.create(join(dataDir, 'pglite')))
  const logger = console

  const { origin, close } = await serve(port, async (origin) => {
    await migrate(db)
    return createApp({ db, logger, auth: createAuth({ db, logger, secret, origin, trustedOrigins }) })
  })

  // Ctrl-C arrives twice under a package manager, and the second must not cut the shutdown short.
  const stopped = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop))
  logger.info(`The API is listening on ${origin}`)
  await stopped
  await close()
  await db.destroy()
}

try {
  await main()
} catch (error) {
  if (!(error instanceof ConfigError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
