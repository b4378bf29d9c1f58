import { existsSync } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { PGlite } from '@electric-sql/pglite'
import { ConfigError } from '../config/config-error.ts'

/**
 * Opens the PGlite database in a folder, which it makes if there is none. The caller keeps other processes out.
 *
 * @example
 * const db = createDb(await openPglite('.data/pglite'))
 */
export async function openPglite(folder: string): Promise<PGlite> {
  try {
    if (!existsSync(folder)) await initialise(folder)
    return await PGlite.create(folder)
  } catch (cause) {
    throw new ConfigError(
      `Cannot open the database in ${folder} (${(cause as Error).message}). Restore it from a backup, or set DATA_DIR to another folder.`,
    )
  }
}

// Made aside and then renamed, so that a start that is killed never leaves half a database.
async function initialise(folder: string): Promise<void> {
  const draft = `${folder}.draft`
  await rm(draft, { recursive: true, force: true })
  const pglite = await PGlite.create(draft)
  await pglite.close()
  await rename(draft, folder)
}
