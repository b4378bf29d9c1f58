/** The addresses of the pages that `App` routes. */
export const paths = {
  workspace: (id: string): string => `/workspaces/${encodeURIComponent(id)}`,
  members: (id: string): string => `${paths.workspace(id)}/members`,
  addMember: (id: string): string => `${paths.members(id)}/new`,
  newDocument: (id: string): string => `${paths.workspace(id)}/documents/new`,
  document: (id: string, number: number): string => `${paths.workspace(id)}/documents/${number}`,
  editDocument: (id: string, number: number): string => `${paths.document(id, number)}/edit`,
}
