import { removeMemberFixture } from '@repo/fixtures'
import { sql } from 'kysely'
import { describe, expect } from 'vitest'
import type { Db } from '../../src/db/create-db.ts'
import { removeMember } from '../../src/workspaces/remove-member.ts'
import { test } from '../contexts/api.ts'
import { paths } from '../support/paths.ts'

describe('with a plain member', () => {
  test.beforeEach(async ({ colleague, createMembership }) => {
    await createMembership({ userId: colleague.id })
  })

  test('removal ends their access with their next request', async ({
    client,
    workspace,
    document,
    colleague,
    signIn,
  }) => {
    const removed = await signIn(colleague)
    await removed.get(paths.document(document)).expect(200)

    await client.delete(paths.member(workspace, colleague)).expect(204)

    await removed.get(paths.document(document)).expect(404)
    expect((await removed.get(paths.workspaces)).body.items).toEqual([])
  })

  test('removal leaves them in other workspaces', async ({
    client,
    workspace,
    colleague,
    createWorkspace,
    createMembership,
  }) => {
    const other = await createWorkspace()
    await createMembership({ workspaceId: other.id, userId: colleague.id })

    await client.delete(paths.member(workspace, colleague)).expect(204)

    expect((await client.get(paths.members(other))).body.items).toHaveLength(2)
  })

  test('a second removal finds nobody', async ({ client, workspace, colleague }) => {
    await client.delete(paths.member(workspace, colleague)).expect(204)

    const response = await client.delete(paths.member(workspace, colleague))

    expect(response).toMatchFixture(removeMemberFixture, { error: 'notFound' })
  })

  test('the last admin cannot be removed', async ({ client, workspace, user }) => {
    const response = await client.delete(paths.member(workspace, user))

    expect(response).toMatchFixture(removeMemberFixture, { error: 'lastAdmin' })
    expect((await client.get(paths.members(workspace))).body.items).toHaveLength(2)
  })
})

describe('with a second admin', () => {
  test.beforeEach(async ({ colleague, createMembership }) => {
    await createMembership({ userId: colleague.id, role: 'admin' })
  })

  test('an admin can remove themselves', async ({ client, workspace, user }) => {
    await client.delete(paths.member(workspace, user)).expect(204)

    await client.get(paths.members(workspace)).expect(404)
  })

  // PGlite cannot have two transactions open.
  test.runIf(process.env.TEST_DATABASE_URL)(
    'one stays when both remove each other at once',
    async ({ asAdmin, systemClient, client, workspace, user, colleague, signIn }) => {
      const rival = await signIn(colleague)

      // The first removal commits only once the second is under way.
      const { second } = await asAdmin(user, async (tx) => {
        await removeMember(tx, workspace.id, colleague.id)
        const second = Promise.resolve(rival.delete(paths.member(workspace, user)))
        await expect.poll(() => waitsForLock(systemClient), { timeout: 4000 }).toBe(true)
        return { second }
      })

      expect(await second).toMatchFixture(removeMemberFixture, { error: 'lastAdmin' })
      expect((await client.get(paths.members(workspace))).body.items).toMatchObject([{ id: user.id }])
    },
  )
})

async function waitsForLock(db: Db) {
  const { rows } = await sql`
    select pid from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'
  `.execute(db)
  return rows.length > 0
}
