import { type Kysely, sql } from 'kysely'
import type { Migration } from 'kysely/migration'

const statements = [
  sql`alter table membership add "creationKey" text, add unique ("userId", "creationKey")`,

  // The lock makes a repeat wait for the first request, and then see what that created.
  sql`create function create_workspace_once(workspace_name text, creation_key text) returns uuid
    language plpgsql security definer set search_path = public, pg_temp as $$
    declare
      caller text := current_setting('app.user_id', true);
      workspace_id uuid;
    begin
      perform pg_advisory_xact_lock(hashtext(caller), hashtext(creation_key));
      select "workspaceId" into workspace_id from membership
        where "userId" = caller and "creationKey" = creation_key;
      if not found then
        workspace_id := create_workspace(workspace_name);
        update membership set "creationKey" = creation_key where "workspaceId" = workspace_id;
      end if;
      return workspace_id;
    end $$`,
  sql`revoke execute on function create_workspace_once from public`,
  sql`do $$ begin
    execute format('grant execute on function create_workspace_once to %I, %I', app_role('user'), app_role('admin'));
  end $$`,
]

/** The key of the request that created a workspace, kept with its creator's membership. */
export const workspaceKeys: Migration = {
  async up(db: Kysely<unknown>): Promise<void> {
    for (const statement of statements) await statement.execute(db)
  },
}
