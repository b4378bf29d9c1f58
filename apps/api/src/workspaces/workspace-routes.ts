import { Router } from 'express'
import type { Access } from '../auth/create-access.ts'
import { readInput } from '../http/read-input.ts'
import { addMember } from './add-member.ts'
import { createWorkspace, listWorkspaces } from './workspace-queries.ts'
import { newMember, newWorkspace } from './workspace-schemas.ts'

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
