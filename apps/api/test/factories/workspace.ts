import { createFactory } from 'test-fixture-factory'
import type { Db } from '../../src/db/create-db.ts'
import type { MemberRole } from '../../src/db/schema.ts'
import { buildWorkspace } from '../builders/build-workspace.ts'
import type { User } from './user.ts'

export type Workspace = { id: string; name: string }

/** A workspace with one member: the context's `user`, as its admin, unless you say otherwise. */
export const workspaceFactory = createFactory<Workspace>('Workspace')
  .withContext<{ systemClient: Db; user: User }>()
  .withSchema((f) => ({
    db: f.type<Db>().from('systemClient'),
    userId: f.type<string>().from('user', ({ user }) => user.id),
    role: f.type<MemberRole>().default('admin'),
    name: f.type<string>().default(() => buildWorkspace().name),
  }))
  .fixture(async ({ db, userId, role, name }, use) => {
    const { id } = await db.insertInto('workspace').values({ name }).returning('id').executeTakeFirstOrThrow()
    await db.insertInto('membership').values({ workspaceId: id, userId, role }).execute()

    await use({ id, name })

    await db.deleteFrom('workspace').where('id', '=', id).execute()
  })

export const { useValue: useWorkspace, useCreateValue: useCreateWorkspace } = workspaceFactory
