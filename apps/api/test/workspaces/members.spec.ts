import { addMemberFixture, listMembersFixture, signUpFixture } from '@repo/fixtures'
import { describe, expect } from 'vitest'
import { test } from '../contexts/api.ts'
import { useUser } from '../factories/user.ts'
import { paths } from '../support/paths.ts'

test.for(['admin', 'member'])(
  'someone added as %s finds the workspace in their list',
  async (role, { client, workspace, stranger, signIn }) => {
    await client.post(paths.members(workspace)).send({ email: stranger.email, role }).expect(201)

    const newcomer = await signIn(stranger)

    expect((await newcomer.get(paths.workspaces)).body.items).toEqual([{ ...workspace, role }])
  },
)

test('finds an account by its email in any letter case', async ({ api }) => {
  const email = `other-${addMemberFixture.req.email}`

  await api.verify(addMemberFixture, {
    given: { colleague: { state: 'account', params: { email, name: addMemberFixture.res.name } } },
    req: { email: email.toUpperCase() },
  })
})

test('refuses a caller who is not an admin', async ({ api }) => {
  await api.verify(addMemberFixture, {
    given: { caller: { state: 'member', params: { email: signUpFixture.req.email } } },
    error: 'notAdmin',
  })
})

test('refuses someone who is a member already', async ({ api }) => {
  await api.verify(addMemberFixture, {
    given: { added: { state: 'member', params: { email: addMemberFixture.req.email } } },
    error: 'alreadyMember',
  })
})

test('refuses an email that has no account', async ({ api }) => {
  await api.verify(addMemberFixture, { given: { colleague: undefined }, error: 'unknownEmail' })
})

test('adding someone again leaves their role alone', async ({ client, workspace, user }) => {
  await client.post(paths.members(workspace)).send({ email: user.email, role: 'member' }).expect(409)

  expect((await client.get(paths.workspaces)).body.items).toMatchObject([{ role: 'admin' }])
})

test("lists the members of one workspace, and not of the admin's others", async ({
  client,
  workspace,
  user,
  colleague,
  createWorkspace,
  createMembership,
}) => {
  const other = await createWorkspace()
  await createMembership({ workspaceId: other.id, userId: colleague.id })

  const { body } = await client.get(paths.members(workspace))

  expect(body.items).toEqual([{ id: user.id, name: user.name, email: user.email, role: 'admin' }])
})

test('lists no members to a stranger', async ({ workspace, stranger, signIn }) => {
  const client = await signIn(stranger)

  expect(await client.get(paths.members(workspace))).toMatchFixture(listMembersFixture, { error: 'notFound' })
})

describe('the list', () => {
  test.override({ user: useUser({ name: 'Zoe' }), colleague: useUser({ name: 'bell' }) })

  test('goes by name, in any letter case', async ({ client, workspace, colleague, createMembership }) => {
    await createMembership({ userId: colleague.id })

    const { body } = await client.get(paths.members(workspace))

    expect(body.items).toMatchObject([{ name: 'bell' }, { name: 'Zoe' }])
  })
})
