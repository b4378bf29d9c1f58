import { sql } from 'kysely'
import type { Db } from './create-db.ts'

/** A database role, and the person on whose behalf it acts. Only `admin` can find accounts and manage members. */
export type Identity = { role: 'user' | 'admin'; userId: string }

/**
 * Runs `work` in a transaction under row-level security. The identity ends with the transaction, so a pooled
 * connection never carries it over.
 *
 * @example
 * await runAs(db, { role: 'user', userId }, (tx) => tx.selectFrom('document').selectAll().execute())
 */
export function runAs<T>(db: Db, { role, userId }: Identity, work: (tx: Db) => Promise<T>): Promise<T> {
  return db.transaction().execute(async (tx) => {
    await sql`
      select set_config('role', app_role(${role}), true), set_config('app.user_id', ${userId}, true)
    `.execute(tx)
    return work(tx)
  })
}
