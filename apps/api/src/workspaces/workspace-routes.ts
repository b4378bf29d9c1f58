import { Router } from 'express'
import { z } from 'zod'
import type { Access } from '../auth/create-access.ts'
import { MEMBER_ROLES } from '../db/schema.ts'
import { readInput } from '../http/read-input.ts'
import { addMember } from './add-member.ts'
import { createWorkspace, listWorkspaces } from './workspace-queries.ts'

const newWorkspace = z.strictObject({ name: z.string().trim().min(1).max(200) })
const newMember = z.strictObject({ email: z.email().toLowerCase(), role: z.enum(MEMBER_ROLES) })

/**
 * Serves workspaces and their members.
 *
 * @example
 * app.use(workspaceRoutes(createAccess(db, auth)))
 */
export function workspaceRoutes({ asUser, asAdmin }: Access): Router {
  return Router()
    .post('/api/workspaces', async (request, response) => {
      const workspace = await asUser(request, (tx) =>
        createWorkspace(tx, readInput(request, { body: newWorkspace }).body),
      )
      response.status(201).json(workspace)
    })
    .get('/api/workspaces', async (request, response) => {
      const items = await asUser(request, (tx) => {
        readInput(request)
        return listWorkspaces(tx)
      })
      response.json({ items })
    })
    .post('/api/workspaces/:workspaceId/members', async (request, response) => {
      const member = await asAdmin(request, (tx, workspaceId) =>
        addMember(tx, workspaceId, readInput(request, { body: newMember }).body),
      )
      response.status(201).json(member)
    })
}
