import { defineFixture } from 'tallystick/resources'
import type { Db } from '../../src/db/create-db.ts'

/** The account with this email is a plain member of the workspace, whatever it was before. */
export const member = defineFixture(
  ['db', 'workspaceId'],
  async ({ db, workspaceId }: { db: Db; workspaceId: string }, { email }: { email: string }) => {
    const user = await db.selectFrom('user').select('id').where('email', '=', email).executeTakeFirstOrThrow()
    await db
      .insertInto('membership')
      .values({ workspaceId, userId: user.id, role: 'member' })
      .onConflict((conflict) => conflict.columns(['workspaceId', 'userId']).doUpdateSet({ role: 'member' }))
      .execute()
    return { value: user }
  },
)
