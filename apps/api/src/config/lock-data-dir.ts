import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { ConfigError } from './config-error.ts'

const SQLITE_BUSY = 5

/**
 * Makes the data folder and keeps other processes out of it until the lock is disposed. The lock is the
 * kernel's, which Node offers only through SQLite: it ends with its process, so there is no pid to go stale.
 *
 * @example
 * using _lock = lockDataDir('.data')
 */
export function lockDataDir(dataDir: string): Disposable {
  let lock: DatabaseSync | undefined
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 })
    // The wait lets one of two simultaneous starts win, and a restart follow a process that is still dying.
    lock = new DatabaseSync(join(dataDir, 'lock'), { timeout: 1000 })
    lock.exec('pragma journal_mode = memory; begin exclusive')
    return lock
  } catch (error) {
    lock?.close()
    const { errcode, message } = error as Error & { errcode?: number }
    throw new ConfigError(
      errcode === SQLITE_BUSY
        ? `Another process is using ${dataDir}. Stop it, or set DATA_DIR to another folder.`
        : `Cannot use ${dataDir} (${message}). Set DATA_DIR to a folder that you can write to.`,
    )
  }
}
