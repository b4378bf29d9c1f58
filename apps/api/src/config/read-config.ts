import { isIPv6 } from 'node:net'
import { resolve } from 'node:path'
import { ConfigError } from './config-error.ts'

const VITE_ORIGINS = ['http://localhost:5173', 'http://127.0.0.1:5173']
const WEB_ROOT = resolve(import.meta.dirname, '../../../web/dist')

export type Config = {
  port: number
  host: string
  dataDir: string
  databaseUrl?: string
  publicOrigin?: string
  trustedOrigins: string[]
  webRoot?: string
}

/**
 * Reads the settings; an empty one counts as absent. In development Vite serves the web app, and is trusted,
 * because its proxy passes the browser's `Origin` on.
 *
 * @example
 * readConfig({ PORT: '8080' }, { dev: false }).port // 8080
 */
export function readConfig(env: NodeJS.ProcessEnv, { dev }: { dev: boolean }): Config {
  return {
    port: parsePort(env.PORT || '3000'),
    host: parseHost(env.HOST || '127.0.0.1'),
    // npm runs a script in the package's folder, and keeps the folder where it was typed in INIT_CWD.
    dataDir: env.DATA_DIR ? resolve(env.INIT_CWD ?? '', env.DATA_DIR) : resolve('.data'),
    databaseUrl: env.DATABASE_URL ? parseDatabaseUrl(env.DATABASE_URL) : undefined,
    publicOrigin: env.PUBLIC_ORIGIN ? parsePublicOrigin(env.PUBLIC_ORIGIN) : undefined,
    trustedOrigins: dev ? VITE_ORIGINS : [],
    webRoot: dev ? undefined : WEB_ROOT,
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new ConfigError(`PORT must be a whole number from 0 to 65535, but it is ${JSON.stringify(text)}.`)
}

function parseHost(text: string): string {
  if (isIPv6(text) ? !text.includes('%') : /^[\w.-]+$/.test(text) && URL.canParse(`http://${text}`))
    return text
  throw new ConfigError(
    `HOST must be an address or a name with no port, such as 0.0.0.0, but it is ${JSON.stringify(text)}.`,
  )
}

function parseDatabaseUrl(text: string): string {
  if (/^postgres(ql)?:\/\//.test(text)) return text
  // The value is not shown, since it may hold a password.
  throw new ConfigError('DATABASE_URL must look like postgres://user:password@host:5432/database.')
}

function parsePublicOrigin(text: string): string {
  const url = URL.parse(text)
  // better-auth would read a `*` as a wildcard.
  if (url && /^https?:\/\/[^*]+$/.test(url.origin) && url.href === `${url.origin}/`) return url.origin
  throw new ConfigError(
    `PUBLIC_ORIGIN must be an origin with no path, such as https://docs.example.com, but it is ${JSON.stringify(text)}.`,
  )
}
