import type { Db } from '../db/create-db.ts'
import { HttpError } from '../http/http-error.ts'
import { memberId } from './workspace-schemas.ts'

/** Takes someone out of a workspace. The database refuses if that would leave it with no admin. */
export async function removeMember(tx: Db, workspaceId: string, id: string): Promise<void> {
  const { data: userId } = memberId.safeParse(id)
  const removed =
    userId &&
    (await tx
      .deleteFrom('membership')
      .where((row) => row.and({ workspaceId, userId }))
      .returning('userId')
      .executeTakeFirst()
      .catch(explainLastAdmin))
  if (!removed) throw new HttpError(404, { message: 'There is no such member.' })
}

function explainLastAdmin(error: Error & { constraint?: string }): never {
  if (error.constraint !== 'keep_an_admin') throw error
  throw new HttpError(409, { code: 'LAST_ADMIN', message: 'The last admin cannot be removed.' })
}
