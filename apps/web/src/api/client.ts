// Types only: the compiler holds this client to the fixtures, and none of their data is shipped.
import type {
  addMemberFixture,
  createDocumentFixture,
  createWorkspaceFixture,
  getDocumentFixture,
  getSessionFixture,
  healthCheckFixture,
  listDocumentsFixture,
  listMembersFixture,
  listWorkspacesFixture,
  signedOutSessionFixture,
  signInFixture,
  signOutFixture,
  signUpFixture,
  updateDocumentFixture,
} from '@repo/fixtures'
import type { RequestOf, ResponseOf } from 'tallystick'
import { request } from './request.ts'

export type Session = ResponseOf<typeof getSessionFixture> | ResponseOf<typeof signedOutSessionFixture>
export type User = NonNullable<Session>['user']
export type Workspace = ResponseOf<typeof listWorkspacesFixture>['items'][number]
export type Member = ResponseOf<typeof listMembersFixture>['items'][number]
export type NewMember = RequestOf<typeof addMemberFixture>
export type DocumentText = RequestOf<typeof createDocumentFixture>
export type SavedDocument = ResponseOf<typeof getDocumentFixture>
export type DocumentSearch = (typeof listDocumentsFixture)['query']
export type FoundDocuments = ResponseOf<typeof listDocumentsFixture>

const workspace = (id: string): string => `/api/workspaces/${encodeURIComponent(id)}`

/**
 * Every call that the app makes to the API.
 *
 * @example
 * const { user } = await client.signIn({ email, password })
 */
export const client = {
  signUp: (body: RequestOf<typeof signUpFixture>): Promise<ResponseOf<typeof signUpFixture>> =>
    request('POST', '/api/auth/sign-up/email', body),

  signIn: (body: RequestOf<typeof signInFixture>): Promise<ResponseOf<typeof signInFixture>> =>
    request('POST', '/api/auth/sign-in/email', body),

  signOut: (): Promise<void> =>
    request('POST', '/api/auth/sign-out', {} satisfies RequestOf<typeof signOutFixture>),

  getSession: (): Promise<Session> => request('GET', '/api/auth/get-session'),

  checkHealth: (): Promise<ResponseOf<typeof healthCheckFixture>> => request('GET', '/api/health'),

  listWorkspaces: (): Promise<ResponseOf<typeof listWorkspacesFixture>> => request('GET', '/api/workspaces'),

  createWorkspace: (
    body: RequestOf<typeof createWorkspaceFixture>,
    idempotencyKey: string,
  ): Promise<ResponseOf<typeof createWorkspaceFixture>> =>
    request('POST', '/api/workspaces', body, { 'idempotency-key': idempotencyKey }),

  addMember: (workspaceId: string, body: NewMember): Promise<ResponseOf<typeof addMemberFixture>> =>
    request('POST', `${workspace(workspaceId)}/members`, body),

  listMembers: (workspaceId: string): Promise<ResponseOf<typeof listMembersFixture>> =>
    request('GET', `${workspace(workspaceId)}/members`),

  removeMember: (workspaceId: string, userId: string): Promise<void> =>
    request('DELETE', `${workspace(workspaceId)}/members/${encodeURIComponent(userId)}`),

  listDocuments: (
    workspaceId: string,
    { search, page, pageSize }: DocumentSearch,
  ): Promise<FoundDocuments> => {
    const query = new URLSearchParams({ search, page: String(page), pageSize: String(pageSize) })
    return request('GET', `${workspace(workspaceId)}/documents?${query}`)
  },

  createDocument: (
    workspaceId: string,
    body: DocumentText,
    idempotencyKey: string,
  ): Promise<ResponseOf<typeof createDocumentFixture>> =>
    request('POST', `${workspace(workspaceId)}/documents`, body, { 'idempotency-key': idempotencyKey }),

  getDocument: (workspaceId: string, number: number): Promise<SavedDocument> =>
    request('GET', `${workspace(workspaceId)}/documents/${number}`),

  updateDocument: (
    workspaceId: string,
    number: number,
    body: RequestOf<typeof updateDocumentFixture>,
  ): Promise<ResponseOf<typeof updateDocumentFixture>> =>
    request('PATCH', `${workspace(workspaceId)}/documents/${number}`, body),

  deleteDocument: (workspaceId: string, number: number): Promise<void> =>
    request('DELETE', `${workspace(workspaceId)}/documents/${number}`),
}
