import type { Generated } from 'kysely'

export const MEMBER_ROLES = ['admin', 'member'] as const

export type MemberRole = (typeof MEMBER_ROLES)[number]

/** The columns that this app queries itself. The rest of the auth tables is better-auth's business. */
export type Schema = {
  user: { id: string; name: string; email: string; emailVerified: boolean }
  workspace: { id: Generated<string>; name: string; createdAt: Generated<Date> }
  membership: { workspaceId: string; userId: string; role: MemberRole }
  document: {
    workspaceId: string
    number: Generated<number>
    title: string
    body: string
    updatedAt: Generated<Date>
    version: Generated<number>
    creationKey: string | null
  }
}
