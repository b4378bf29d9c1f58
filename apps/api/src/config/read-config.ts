import { resolve } from 'node:path'
import { ConfigError } from './config-error.ts'

const VITE_ORIGINS = ['http://localhost:5173', 'http://127.0.0.1:5173']

type Config = { port: number; dataDir: string; trustedOrigins: string[] }

/**
 * Reads `PORT` and `DATA_DIR`. In development it also trusts the web app's Vite server, whose proxy passes the
 * browser's `Origin` on.
 *
 * @example
 * readConfig({ PORT: '8080' }, { dev: false }).port // 8080
 */
export function readConfig(env: NodeJS.ProcessEnv, { dev }: { dev: boolean }): Config {
  return {
    port: parsePort(env.PORT || '3000'),
    dataDir: resolve(env.DATA_DIR || '.data'),
    trustedOrigins: dev ? VITE_ORIGINS : [],
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new ConfigError(`PORT must be a whole number from 0 to 65535, but it is ${JSON.stringify(text)}.`)
}
