import type { Db } from '../db/create-db.ts'
import { HttpError } from '../http/http-error.ts'
import type { Member } from './workspace-schemas.ts'

/** Adds the account with that email to a workspace. Someone who is in it already keeps their role. */
export async function addMember(
  tx: Db,
  workspaceId: string,
  { email, role }: Pick<Member, 'email' | 'role'>,
): Promise<Member> {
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
  return { ...user, email, role }
}
