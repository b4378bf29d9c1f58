import { z } from 'zod'
import { MEMBER_ROLES } from '../db/schema.ts'

const role = z.enum(MEMBER_ROLES)

export const newWorkspace = z.strictObject({ name: z.string().trim().min(1).max(200) })
export const newMember = z.strictObject({ email: z.email().toLowerCase(), role })
export const memberId = z.string().regex(/^[\w-]+$/)

export const workspace = z.object({ id: z.guid(), name: z.string(), role })
export const member = z.object({ id: z.string(), name: z.string(), email: z.email(), role })

export type Workspace = z.infer<typeof workspace>
export type Member = z.infer<typeof member>
