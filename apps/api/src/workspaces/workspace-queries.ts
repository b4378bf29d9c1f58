import { sql } from 'kysely'
import type { Db } from '../db/create-db.ts'
import type { Member, Workspace } from './workspace-schemas.ts'

/**
 * Makes a workspace, with the transaction's user as its admin.
 * If they have already made one with this `creationKey`, that one is returned.
 */
export async function createWorkspace(
  tx: Db,
  { name }: { name: string },
  creationKey?: string,
): Promise<Workspace> {
  const create = sql<string>`create_workspace_once(${name}, ${creationKey ?? null})`
  const { id } = await tx.selectNoFrom(create.as('id')).executeTakeFirstOrThrow()
  const stored = await tx
    .selectFrom('workspace')
    .select('name')
    .where('id', '=', id)
    .executeTakeFirstOrThrow()
  return { id, name: stored.name, role: 'admin' }
}

/** The workspaces of the transaction's user, oldest first. Row-level security does the filtering. */
export function listWorkspaces(tx: Db): Promise<Workspace[]> {
  return tx
    .selectFrom('workspace')
    .innerJoin('membership', 'workspaceId', 'id')
    .select(['id', 'name', 'role'])
    .orderBy('createdAt')
    .orderBy('id')
    .execute()
}

/** Everyone in a workspace, by name. Row-level security shows the others only to its admins. */
export function listMembers(tx: Db, workspaceId: string): Promise<Member[]> {
  return tx
    .selectFrom('membership')
    .innerJoin('user', 'id', 'userId')
    .select(['id', 'name', 'email', 'role'])
    .where('workspaceId', '=', workspaceId)
    .orderBy(sql`lower(name)`)
    .orderBy('email')
    .execute()
}
