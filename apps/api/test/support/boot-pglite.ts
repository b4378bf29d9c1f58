import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import { findPackageJSON } from 'node:module'
import { join } from 'node:path'
import { PGlite } from '@electric-sql/pglite'

const cacheDir = join(import.meta.dirname, '../../node_modules/.cache')

/**
 * Boots an empty PGlite in memory. Most of a cold start is `initdb`, so its result is cached. The dump is taken
 * before any migration, which means that it can never hide a change to the schema.
 */
export async function bootPglite() {
  const dump = join(cacheDir, `pglite-${await pgliteVersion()}.tar`)
  if (existsSync(dump)) return PGlite.create({ loadDataDir: new Blob([await readFile(dump)]) })

  const pglite = await PGlite.create()
  // Written aside and then renamed, so that another run never reads half a dump.
  const draft = `${dump}.${randomUUID()}`
  await mkdir(cacheDir, { recursive: true })
  await writeFile(draft, (await pglite.dumpDataDir('none')).stream())
  await rename(draft, dump)
  return pglite
}

async function pgliteVersion(): Promise<string> {
  const manifest = findPackageJSON('@electric-sql/pglite', import.meta.url)
  if (!manifest) throw new Error('Cannot find the package.json of @electric-sql/pglite.')
  return JSON.parse(await readFile(manifest, 'utf8')).version
}
