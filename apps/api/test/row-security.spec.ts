import { describe, expect } from 'vitest'
import { createDocument } from '../src/documents/document-queries.ts'
import { addMember } from '../src/workspaces/add-member.ts'
import { listMembers } from '../src/workspaces/workspace-queries.ts'
import { buildDocument } from './builders/build-document.ts'
import { test } from './contexts/documents.ts'
import { useWorkspace } from './factories/workspace.ts'

describe('an identity', () => {
  test('is a real database role', async ({ asUser, asAdmin, asSystem, expectIdentity, user }) => {
    await asUser(user, (tx) => expectIdentity(tx, { role: 'user', userId: user.id }))
    await asAdmin(user, (tx) => expectIdentity(tx, { role: 'admin', userId: user.id }))
    await asSystem((tx) => expectIdentity(tx, { role: 'system' }))
  })

  test('ends with a transaction that fails', async ({ asUser, systemClient, expectIdentity, user }) => {
    await expect(asUser(user, () => Promise.reject(new Error('failed')))).rejects.toThrow('failed')

    await expectIdentity(systemClient, { role: 'system' })
  })
})

describe('a query with no WHERE', () => {
  test.for(['workspace', 'membership', 'document'] as const)(
    'reads %s rows for a member, and none for a stranger',
    async (table, { asUser, asAdmin, user, stranger, createDocument }) => {
      await createDocument()

      expect(await asUser(user, (tx) => tx.selectFrom(table).selectAll().execute())).toHaveLength(1)
      expect(await asUser(stranger, (tx) => tx.selectFrom(table).selectAll().execute())).toEqual([])
      expect(await asAdmin(stranger, (tx) => tx.selectFrom(table).selectAll().execute())).toEqual([])
    },
  )

  test("leaves another tenant's members alone", async ({ asAdmin, user, stranger, workspace }) => {
    await asAdmin(stranger, (tx) => tx.deleteFrom('membership').execute())

    expect(await asAdmin(user, (tx) => listMembers(tx, workspace.id))).toMatchObject([{ id: user.id }])
  })

  test("leaves another tenant's documents alone", async ({ asUser, user, stranger, document }) => {
    await asUser(stranger, (tx) => tx.updateTable('document').set(buildDocument()).execute())
    await asUser(stranger, (tx) => tx.deleteFrom('document').execute())

    expect(await asUser(user, (tx) => tx.selectFrom('document').selectAll().execute())).toEqual([document])
  })

  test('shows a plain member nobody else, and removes nobody, even under the admin role', async ({
    asAdmin,
    colleague,
    createMembership,
  }) => {
    const own = await createMembership({ userId: colleague.id })

    expect(await asAdmin(colleague, (tx) => tx.selectFrom('membership').selectAll().execute())).toEqual([
      { ...own, creationKey: null },
    ])
    expect(await asAdmin(colleague, (tx) => tx.deleteFrom('membership').returningAll().execute())).toEqual([])
  })
})

describe('the database itself refuses', () => {
  test('an admin who removes every admin at once', async ({ asAdmin, user, colleague, createMembership }) => {
    await createMembership({ userId: colleague.id, role: 'admin' })

    const attempt = asAdmin(user, (tx) => tx.deleteFrom('membership').execute())

    await expect(attempt).rejects.toThrow('a workspace must keep an admin')
  })

  test("a document in another tenant's workspace", async ({ asUser, stranger, workspace }) => {
    const attempt = asUser(stranger, (tx) => createDocument(tx, workspace.id, buildDocument()))

    await expect(attempt).rejects.toThrow('violates row-level security')
  })

  test('a user who renumbers a document', async ({ asUser, user, document }) => {
    const attempt = asUser(user, (tx) =>
      tx
        .updateTable('document')
        .set({ number: document.number + 1 })
        .execute(),
    )

    await expect(attempt).rejects.toThrow('permission denied')
  })

  test('a user who reads accounts', async ({ asUser, user }) => {
    const attempt = asUser(user, (tx) => tx.selectFrom('user').select('email').execute())

    await expect(attempt).rejects.toThrow('permission denied')
  })

  describe('a plain member', () => {
    test.override({ workspace: useWorkspace({ role: 'member' }) })

    test('who adds someone, even under the admin role', async ({ asAdmin, user, workspace, stranger }) => {
      const attempt = asAdmin(user, (tx) =>
        addMember(tx, workspace.id, { email: stranger.email, role: 'admin' }),
      )

      await expect(attempt).rejects.toThrow('violates row-level security')
    })
  })
})
