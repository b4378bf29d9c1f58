type Workspace = { id: string }

export const paths = {
  workspaces: '/api/workspaces',
  members: ({ id }: Workspace) => `/api/workspaces/${id}/members`,
  member: ({ id }: Workspace, user: { id: string }) => `/api/workspaces/${id}/members/${user.id}`,
  documents: ({ id }: Workspace) => `/api/workspaces/${id}/documents`,
  document: ({ workspaceId, number }: { workspaceId: string; number: number | string }) =>
    `/api/workspaces/${workspaceId}/documents/${number}`,
}
