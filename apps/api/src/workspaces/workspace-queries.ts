import { sql } from 'kysely'
import type { Db } from '../db/create-db.ts'
import type { Workspace } from './workspace-schemas.ts'

/** Makes a workspace, with the transaction's user as its admin. */
export async function createWorkspace(tx: Db, { name }: { name: string }): Promise<Workspace> {
  const { id } = await tx
    .selectNoFrom(sql<string>`create_workspace(${name})`.as('id'))
    .executeTakeFirstOrThrow()
  return { id, name, role: 'admin' }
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
