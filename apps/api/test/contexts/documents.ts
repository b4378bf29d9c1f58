import type { InferFixtureValue } from 'test-fixture-factory'
import { type Document, useCreateDocument, useDocument } from '../factories/document.ts'
import { useCreateMembership } from '../factories/membership.ts'
import { type User, useUser } from '../factories/user.ts'
import { useCreateWorkspace, useWorkspace, type Workspace } from '../factories/workspace.ts'
import { test as clean } from './clean.ts'

type Rows = {
  user: User
  /** Has an account, and belongs to no workspace. */
  stranger: User
  /** Another account, for `createMembership` to put in a workspace. */
  colleague: User
  workspace: Workspace
  document: Document
  createWorkspace: InferFixtureValue<typeof useCreateWorkspace<undefined>>
  createMembership: InferFixtureValue<typeof useCreateMembership<undefined>>
  createDocument: InferFixtureValue<typeof useCreateDocument<undefined>>
}

/** Rows on clean tables: a `user`, their `workspace` and a `document` in it, each made only when asked for. */
export const test = clean.extend<Rows>({
  user: useUser(),
  stranger: useUser(),
  colleague: useUser(),
  workspace: useWorkspace(),
  document: useDocument(),
  createWorkspace: useCreateWorkspace(),
  createMembership: useCreateMembership(),
  createDocument: useCreateDocument(),
})
