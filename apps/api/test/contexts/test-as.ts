import type { MemberRole } from '../../src/db/schema.ts'
import { useWorkspace } from '../factories/workspace.ts'
import { test } from './api.ts'

export type Role = MemberRole | 'stranger' | 'signed out'

/**
 * The `api` context, in which `client` has this standing in `workspace`.
 *
 * @example
 * testAs('member')('reads', ({ client, document }) => client.get(paths.document(document)).expect(200))
 */
export function testAs(role: Role) {
  return test
    .extend({ workspace: useWorkspace({ role: role === 'member' ? 'member' : 'admin' }) })
    .extend('client', ({ browser, signIn, user, stranger }) =>
      role === 'signed out' ? browser : signIn(role === 'stranger' ? stranger : user),
    )
}
