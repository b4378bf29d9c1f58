import type { Db } from '../db/create-db.ts'
import type { MemberRole } from '../db/schema.ts'
import { HttpError } from '../http/http-error.ts'

type Invitation = { email: string; role: MemberRole }

/** Adds the account with that email to a workspace. Someone who is in it already keeps their role. */
export async function addMember(
  tx: Db,
  workspaceId: string,
  { email, role }: Invitation,
): Promise<Invitation & { name: string }> {
  const user = await tx
    .selectFrom('user')
    .select(['id', 'name'])
    .where('email', '=', email)
    .executeTakeFirst()
  if (!user) throw new HttpError(422, { code: 'UNKNOWN_EMAIL', message: 'No account has that email.' })

  const { numInsertedOrUpdatedRows } = await tx
    .insertInto('membership')
    .values({ workspaceId, userId: user.id, role })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow()
  if (!numInsertedOrUpdatedRows) {
    throw new HttpError(409, { code: 'ALREADY_MEMBER', message: 'That person is a member already.' })
  }
  return { name: user.name, email, role }
}
