import { type Kysely, sql } from 'kysely'
import type { Migration } from 'kysely/migration'

const statements = [
  sql`create table workspace (
    id uuid primary key default gen_random_uuid(),
    name text not null,
    "lastDocumentNumber" integer not null default 0,
    "createdAt" timestamptz not null default clock_timestamp()
  )`,

  sql`create table membership (
    "workspaceId" uuid references workspace on delete cascade,
    "userId" text references "user" on delete cascade,
    role text not null check (role in ('admin', 'member')),
    primary key ("workspaceId", "userId")
  )`,
  sql`create index "membership_userId_idx" on membership ("userId")`,

  sql`create table document (
    "workspaceId" uuid references workspace on delete cascade,
    number integer,
    title text not null,
    body text not null,
    "updatedAt" timestamptz not null default now(),
    primary key ("workspaceId", number)
  )`,

  // The update locks the workspace's row, so concurrent inserts take turns. The counter only ever grows, so a
  // deleted document's number is not given again.
  sql`create function number_document() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
    begin
      update workspace
        set "lastDocumentNumber" = greatest("lastDocumentNumber", coalesce(new.number, "lastDocumentNumber" + 1))
        where id = new."workspaceId"
        returning coalesce(new.number, "lastDocumentNumber") into new.number;
      return new;
    end $$`,
  sql`create trigger number_document before insert on document
    for each row execute function number_document()`,
]

/** Workspaces, their members, and their numbered documents. */
export const documents: Migration = {
  async up(db: Kysely<unknown>): Promise<void> {
    for (const statement of statements) await statement.execute(db)
  },
}
