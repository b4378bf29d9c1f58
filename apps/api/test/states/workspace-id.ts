import { defineFixture } from 'tallystick/resources'
import type { Db } from '../../src/db/create-db.ts'

/** The workspace that the fixture's own `given` has just made. */
export const workspaceId = defineFixture(['db'], async ({ db }: { db: Db }) => {
  const { id } = await db
    .selectFrom('workspace')
    .select('id')
    .orderBy('createdAt', 'desc')
    .executeTakeFirstOrThrow()
  return { value: id }
})
