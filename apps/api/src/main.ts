import { createAuth } from './auth/create-auth.ts'
import { ConfigError } from './config/config-error.ts'
import { loadSecret } from './config/load-secret.ts'
import { lockDataDir } from './config/lock-data-dir.ts'
import { readConfig } from './config/read-config.ts'
import { createApp } from './create-app.ts'
import type { Db } from './db/create-db.ts'
import { openDb } from './db/open-db.ts'
import { serve } from './http/serve.ts'
import { untilStopped } from './until-stopped.ts'

async function main(): Promise<void> {
  const config = readConfig(process.env, { dev: process.argv.includes('--dev') })
  const { port, host, dataDir, publicOrigin, webRoot } = config
  using _lock = lockDataDir(dataDir)
  const secret = await loadSecret(dataDir)
  const logger = console
  let db: Db | undefined

  const { origin, close } = await serve(
    port,
    async (origin, aliases) => {
      db = await openDb(config, logger)
      const trustedOrigins = [origin, ...aliases, ...config.trustedOrigins]
      const auth = createAuth({ db, logger, secret, origin: publicOrigin ?? origin, trustedOrigins })
      return createApp({ db, logger, auth, webRoot })
    },
    host,
  )

  const stopped = untilStopped()
  logger.info(`Listening on ${origin}`)
  await stopped
  await close()
  await db?.destroy()
}

try {
  await main()
} catch (error) {
  if (!(error instanceof ConfigError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
