import { describe, expect } from 'vitest'
import { buildDocument } from './builders/build-document.ts'
import { buildWorkspace } from './builders/build-workspace.ts'
import { testAs } from './contexts/test-as.ts'
import { paths } from './support/paths.ts'

const matrix = [
  { action: 'create a workspace', admin: 201, member: 201, stranger: 201, 'signed out': 401 },
  { action: 'list workspaces', admin: 200, member: 200, stranger: 200, 'signed out': 401 },
  { action: 'add a member', admin: 201, member: 403, stranger: 404, 'signed out': 401 },
  { action: 'list members', admin: 200, member: 403, stranger: 404, 'signed out': 401 },
  { action: 'remove a member', admin: 204, member: 403, stranger: 404, 'signed out': 401 },
  { action: 'create a document', admin: 201, member: 201, stranger: 404, 'signed out': 401 },
  { action: 'list documents', admin: 200, member: 200, stranger: 404, 'signed out': 401 },
  { action: 'read a document', admin: 200, member: 200, stranger: 404, 'signed out': 401 },
  { action: 'change a document', admin: 200, member: 200, stranger: 404, 'signed out': 401 },
  { action: 'delete a document', admin: 204, member: 204, stranger: 404, 'signed out': 401 },
] as const

describe.for(['admin', 'member', 'stranger', 'signed out'] as const)('%s', (role) => {
  const test = testAs(role)

  test.for(matrix.map((row) => ({ action: row.action, status: row[role] })))(
    '$action is $status',
    async ({ action, status }, {
      client,
      workspace,
      document,
      stranger: { email },
      colleague,
      createMembership,
    }) => {
      await createMembership({ userId: colleague.id })
      const attempt = {
        'create a workspace': () => client.post(paths.workspaces).send(buildWorkspace()),
        'list workspaces': () => client.get(paths.workspaces),
        'add a member': () => client.post(paths.members(workspace)).send({ email, role: 'member' }),
        'list members': () => client.get(paths.members(workspace)),
        'remove a member': () => client.delete(paths.member(workspace, colleague)),
        'create a document': () => client.post(paths.documents(workspace)).send(buildDocument()),
        'list documents': () => client.get(paths.documents(workspace)),
        'read a document': () => client.get(paths.document(document)),
        'change a document': () => client.patch(paths.document(document)).send(buildDocument()),
        'delete a document': () => client.delete(paths.document(document)),
      }[action]

      expect((await attempt()).status).toBe(status)
    },
  )
})
