import { type Kysely, type RawBuilder, sql } from 'kysely'
import type { Migration } from 'kysely/migration'

const statements = (admin: RawBuilder<unknown>): RawBuilder<unknown>[] => [
  // A policy cannot read its own table without recursion, so this runs with the owner's rights.
  sql`create function is_admin_of(workspace_id uuid) returns boolean
    language sql stable security definer set search_path = public, pg_temp as $$
      select exists (
        select from membership
        where "workspaceId" = workspace_id and "userId" = current_setting('app.user_id', true) and role = 'admin'
      )
    $$`,
  sql`create policy admins_read on membership for select to ${admin} using (is_admin_of("workspaceId"))`,
  sql`grant delete on membership to ${admin}`,
  sql`create policy admins_remove on membership for delete to ${admin} using (is_admin_of("workspaceId"))`,

  // The lock makes concurrent removals take turns. Without it, two admins who remove each other would each still
  // see the other's row.
  sql`create function keep_an_admin() returns trigger
    language plpgsql security definer set search_path = public, pg_temp as $$
    begin
      perform from workspace where id = old."workspaceId" for no key update;
      if not exists (select from membership where "workspaceId" = old."workspaceId" and role = 'admin') then
        raise check_violation using constraint = 'keep_an_admin', message = 'a workspace must keep an admin';
      end if;
      return null;
    end $$`,
  // The owner is exempt, as from the policies, and so can still delete a workspace or an account.
  sql`create trigger keep_an_admin after delete on membership
    for each row when (old.role = 'admin' and row_security_active('membership'::regclass))
    execute function keep_an_admin()`,

  sql`revoke execute on function is_admin_of, keep_an_admin from public`,
  sql`grant execute on function is_admin_of to ${admin}`,
]

/** Lets an admin see and remove the members of their workspace, except for its last admin. */
export const removeMembers: Migration = {
  async up(db: Kysely<unknown>): Promise<void> {
    const { admin } = await db
      .selectNoFrom(sql<string>`app_role('admin')`.as('admin'))
      .executeTakeFirstOrThrow()
    for (const statement of statements(sql.id(admin))) await statement.execute(db)
  },
}
