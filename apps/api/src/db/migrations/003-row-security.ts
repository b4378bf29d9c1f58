import { type Kysely, type RawBuilder, sql } from 'kysely'
import type { Migration } from 'kysely/migration'

const callerId = sql`current_setting('app.user_id', true)`
const ownWorkspaces = sql`select "workspaceId" from membership where "userId" = ${callerId}`

// Roles belong to the whole server. So they are named after the database's owner, which keeps other owners'
// installations out, and another database of the same owner may have made them, or be making them now.
const createRoles = (owner: string): RawBuilder<unknown>[] => [
  sql`create function app_role(kind text) returns name language sql immutable
    return ('app_' || kind || '_' || ${sql.lit(owner)})::name`,
  sql`do $$
    declare statement text;
    begin
      foreach statement in array array[
        format('create role %I', app_role('user')),
        format('create role %I', app_role('admin')),
        format('grant %I, %I to current_user', app_role('user'), app_role('admin'))
      ] loop
        begin
          execute statement;
        exception when duplicate_object or unique_violation then null;
        end;
      end loop;
    end $$`,
]

const restrict = (owner: string): RawBuilder<unknown>[] => {
  const admin = sql.id(`app_admin_${owner}`)
  const everyone = sql.join([sql.id(`app_user_${owner}`), admin])

  return [
    sql`alter table membership enable row level security`,
    sql`grant select on membership to ${everyone}`,
    sql`create policy own on membership for select using ("userId" = ${callerId})`,
    sql`grant insert on membership to ${admin}`,
    sql`create policy admins_add on membership for insert
      with check ("workspaceId" in (${ownWorkspaces} and role = 'admin'))`,
    sql`grant select (id, name, email) on "user" to ${admin}`,

    sql`alter table workspace enable row level security`,
    sql`grant select on workspace to ${everyone}`,
    sql`create policy members on workspace using (id in (${ownWorkspaces}))`,

    sql`alter table document enable row level security`,
    sql`grant select, insert ("workspaceId", title, body), update (title, body, "updatedAt"), delete
      on document to ${everyone}`,
    sql`create policy members on document using ("workspaceId" in (${ownWorkspaces}))`,

    // A new workspace has no admin yet who could add its first one, so this runs with the owner's rights.
    sql`create function create_workspace(workspace_name text) returns uuid
      language sql security definer set search_path = public, pg_temp as $$
        with created as (insert into workspace (name) values (workspace_name) returning id)
        insert into membership select id, ${callerId}, 'admin' from created returning "workspaceId"
      $$`,
    sql`revoke execute on function create_workspace, number_document from public`,
    sql`grant execute on function create_workspace to ${everyone}`,
  ]
}

/** The roles that requests run under, and the policies that keep tenants apart. The owner is exempt. */
export const rowSecurity: Migration = {
  async up(db: Kysely<unknown>): Promise<void> {
    const { owner } = await db.selectNoFrom(sql<string>`current_user`.as('owner')).executeTakeFirstOrThrow()
    for (const statement of [...createRoles(owner), ...restrict(owner)]) await statement.execute(db)
  },
}
