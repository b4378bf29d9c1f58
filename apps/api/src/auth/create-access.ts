import { fromNodeHeaders } from 'better-auth/node'
import type { Request } from 'express'
import { z } from 'zod'
import type { Db } from '../db/create-db.ts'
import { type Identity, runAs } from '../db/run-as.ts'
import { HttpError } from '../http/http-error.ts'
import type { Auth } from './create-auth.ts'

type InWorkspace = <T>(request: Request, work: (tx: Db, workspaceId: string) => Promise<T>) => Promise<T>

/** Each runs `work` in one transaction as the caller, and resolves once that has been committed. */
export type Access = {
  /** 401 unless the caller is signed in. */
  asUser: <T>(request: Request, work: (tx: Db) => Promise<T>) => Promise<T>
  /** Also 404 unless they belong to the path's `:workspaceId`. */
  asMember: InWorkspace
  /** Also 403 unless they are one of its admins. */
  asAdmin: InWorkspace
}

/**
 * Gives routes their only way to the database, so none can forget to ask who is calling.
 *
 * @example
 * const workspaces = await createAccess(db, auth).asUser(request, listWorkspaces)
 */
export function createAccess(db: Db, auth: Auth): Access {
  async function asCaller<T>(
    request: Request,
    role: Identity['role'],
    work: (tx: Db, userId: string) => Promise<T>,
  ): Promise<T> {
    // Renewing is left to the session's own route, which can renew the cookie with it.
    const session = await auth.api.getSession({
      headers: fromNodeHeaders(request.headers),
      query: { disableRefresh: true },
    })
    if (!session) throw new HttpError(401, { message: 'Sign in first.' })
    const userId = session.user.id
    return runAs(db, { role, userId }, (tx) => work(tx, userId))
  }

  const inWorkspace =
    (role: Identity['role']): InWorkspace =>
    (request, work) =>
      asCaller(request, role, async (tx, userId) => {
        const { data: id } = z.guid().safeParse(request.params.workspaceId)
        const membership =
          id &&
          (await tx
            .selectFrom('membership')
            .selectAll()
            .where('workspaceId', '=', id)
            .where('userId', '=', userId)
            .executeTakeFirst())
        if (!membership) throw new HttpError(404, { message: 'There is no such workspace.' })
        if (role === 'admin' && membership.role !== 'admin') {
          throw new HttpError(403, { message: 'Only an admin of this workspace can do that.' })
        }
        return work(tx, membership.workspaceId)
      })

  return {
    asUser: (request, work) => asCaller(request, 'user', work),
    asMember: inWorkspace('user'),
    asAdmin: inWorkspace('admin'),
  }
}
