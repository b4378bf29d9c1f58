import { type Migration, Migrator } from 'kysely/migration'
import type { Db } from './create-db.ts'
import { authTables } from './migrations/001-auth-tables.ts'
import { documents } from './migrations/002-documents.ts'
import { rowSecurity } from './migrations/003-row-security.ts'
import { documentVersions } from './migrations/004-document-versions.ts'
import { removeMembers } from './migrations/005-remove-members.ts'
import { workspaceKeys } from './migrations/006-workspace-keys.ts'

// They run in the order of their names. One that has shipped is never edited: add another.
const migrations: Record<string, Migration> = {
  '001-auth-tables': authTables,
  '002-documents': documents,
  '003-row-security': rowSecurity,
  '004-document-versions': documentVersions,
  '005-remove-members': removeMembers,
  '006-workspace-keys': workspaceKeys,
}

/**
 * Applies the migrations that a database lacks, all or none. With `upTo`, it stops after the one of that name.
 *
 * @example
 * await migrate(db)
 */
export async function migrate(db: Db, upTo?: string): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } })
  const { error } = await (upTo ? migrator.migrateTo(upTo) : migrator.migrateToLatest())
  if (error) throw error
}
