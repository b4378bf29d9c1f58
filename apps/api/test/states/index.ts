import { account } from './account.ts'
import { documents } from './documents.ts'
import { member } from './member.ts'
import { workspaceId } from './workspace-id.ts'

/** What a test can add to a fixture's `given`. They depend on the resources, and join their registry. */
export const states = { account, documents, member, workspaceId }
