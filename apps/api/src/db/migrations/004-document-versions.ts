import { type Kysely, sql } from 'kysely'
import type { Migration } from 'kysely/migration'

const statements = [
  sql`alter table document
    add version integer not null default 1,
    add "creationKey" text,
    add unique ("workspaceId", "creationKey")`,
  sql`do $$ begin
    execute format('grant insert ("creationKey") on document to %I, %I', app_role('user'), app_role('admin'));
  end $$`,

  // A trigger also counts the saves of an older process that still runs on the same database.
  sql`create function count_version() returns trigger language plpgsql as $$
    begin
      new.version = old.version + 1;
      return new;
    end $$`,
  sql`create trigger count_version before update on document for each row execute function count_version()`,
]

/** A version that each save raises, and the key of the request that created the document. */
export const documentVersions: Migration = {
  async up(db: Kysely<unknown>): Promise<void> {
    for (const statement of statements) await statement.execute(db)
  },
}
