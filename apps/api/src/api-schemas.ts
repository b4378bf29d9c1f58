import { z } from 'zod'
import { documentChanges, documentSearch, newDocument } from './documents/document-input.ts'
import { document, documentPage } from './documents/document-output.ts'
import { member, newMember, newWorkspace, workspace } from './workspaces/workspace-schemas.ts'

/** What this app's own routes parse, and what their handlers' types come from. `tallystick check` holds the fixtures to them. */
export const apiSchemas = {
  'GET /api/health': { res: z.object({ status: z.literal('ok') }) },
  'POST /api/workspaces': { req: newWorkspace, res: workspace },
  'GET /api/workspaces': { res: z.object({ items: z.array(workspace) }) },
  'POST /api/workspaces/:workspaceId/members': { req: newMember, res: member },
  'GET /api/workspaces/:workspaceId/members': { res: z.object({ items: z.array(member).min(1) }) },
  'DELETE /api/workspaces/:workspaceId/members/:userId': {},
  'POST /api/workspaces/:workspaceId/documents': { req: newDocument, res: document },
  'GET /api/workspaces/:workspaceId/documents': { query: documentSearch, res: documentPage },
  'GET /api/workspaces/:workspaceId/documents/:number': { res: document },
  'PATCH /api/workspaces/:workspaceId/documents/:number': { req: documentChanges, res: document },
  'DELETE /api/workspaces/:workspaceId/documents/:number': {},
}
