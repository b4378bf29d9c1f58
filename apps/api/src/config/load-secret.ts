import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { ConfigError } from './config-error.ts'

const MIN_LENGTH = 32

/**
 * Gives the secret that signs session cookies. It is made on first start and kept beside the data, so that a
 * restart signs nobody out.
 *
 * @example
 * const secret = await loadSecret('.data')
 */
export async function loadSecret(dataDir: string): Promise<string> {
  const file = join(dataDir, 'auth-secret')
  const secret = await readOrCreate(file).catch((cause: NodeJS.ErrnoException) => {
    throw new ConfigError(
      `Cannot use ${file} (${cause.code}). Set DATA_DIR to a folder that you can write to.`,
    )
  })
  if (secret.length >= MIN_LENGTH) return secret

  throw new ConfigError(
    `${file} must hold at least ${MIN_LENGTH} characters. Delete it to get a new secret, which signs everyone out.`,
  )
}

async function readOrCreate(file: string): Promise<string> {
  if (!existsSync(file)) {
    await mkdir(dirname(file), { recursive: true, mode: 0o700 })
    // Written aside and then renamed, so that a start that is killed never leaves an empty secret.
    const draft = `${file}.draft`
    await writeFile(draft, randomBytes(32).toString('hex'), { mode: 0o600, flush: true })
    await rename(draft, file)
  }
  return (await readFile(file, 'utf8')).trim()
}
