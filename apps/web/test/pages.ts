import { createWorkspaceFixture, getDocumentFixture } from '@repo/fixtures'

/** Where the fixtures' workspace and document are. Functions, so that only the tests that go there read them. */
export const pages = {
  workspace: (): string => `/workspaces/${createWorkspaceFixture.generated.id}`,
  members: (): string => `${pages.workspace()}/members`,
  document: (): string => `${pages.workspace()}/documents/${getDocumentFixture.params.number}`,
}
