import { sql } from 'kysely'
import { expect } from 'vitest'
import type { Db } from '../../src/db/create-db.ts'
import type { Identity } from '../../src/db/run-as.ts'

/** Asks the database itself who is on this connection. */
export async function expectIdentity(tx: Db, expected: Identity | { role: 'system' }) {
  const { rows } = await sql`
    select
      case current_user
        when app_role('user') then 'user' when app_role('admin') then 'admin' when session_user then 'system'
      end as role,
      nullif(current_setting('app.user_id', true), '') as "userId"
  `.execute(tx)

  expect(rows).toEqual([{ userId: null, ...expected }])
}
