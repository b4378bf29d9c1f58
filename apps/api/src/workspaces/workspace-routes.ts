import { Router } from 'express'
import type { Access } from '../auth/create-access.ts'
import { creationHeaders } from '../http/creation-headers.ts'
import { readInput } from '../http/read-input.ts'
import { addMember } from './add-member.ts'
import { removeMember } from './remove-member.ts'
import { createWorkspace, listMembers, listWorkspaces } from './workspace-queries.ts'
import { newMember, newWorkspace } from './workspace-schemas.ts'

const members = '/api/workspaces/:workspaceId/members'

/**
 * Serves workspaces and their members.
 *
 * @example
 * app.use(workspaceRoutes(createAccess(db, auth)))
 */
export function workspaceRoutes({ asUser, asAdmin }: Access): Router {
  return Router()
    .post('/api/workspaces', async (request, response) => {
      const workspace = await asUser(request, (tx) => {
        const { body, headers } = readInput(request, { body: newWorkspace, headers: creationHeaders })
        return createWorkspace(tx, body, headers['idempotency-key'])
      })
      response.status(201).json(workspace)
    })
    .get('/api/workspaces', async (request, response) => {
      const items = await asUser(request, (tx) => {
        readInput(request)
        return listWorkspaces(tx)
      })
      response.json({ items })
    })
    .post(members, async (request, response) => {
      const member = await asAdmin(request, (tx, workspaceId) =>
        addMember(tx, workspaceId, readInput(request, { body: newMember }).body),
      )
      response.status(201).json(member)
    })
    .get(members, async (request, response) => {
      const items = await asAdmin(request, (tx, workspaceId) => {
        readInput(request)
        return listMembers(tx, workspaceId)
      })
      response.json({ items })
    })
    .delete(`${members}/:userId`, async (request, response) => {
      await asAdmin(request, (tx, workspaceId) => {
        readInput(request)
        return removeMember(tx, workspaceId, request.params.userId)
      })
      response.status(204).end()
    })
}
