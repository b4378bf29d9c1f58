import { sql } from 'kysely'
import type { Db } from '../../src/db/create-db.ts'

/** Deletes every row but the record of migrations. On tables this small, DELETE is quicker than TRUNCATE. */
export async function emptyTables(db: Db) {
  await sql`
    do $$
    declare name text;
    begin
      for name in select tablename from pg_tables where schemaname = 'public' and tablename !~ '^kysely_' loop
        execute format('delete from %I', name);
      end loop;
    end $$
  `.execute(db)
}
