import { createWorkspaceFixture, listWorkspacesFixture, signUpFixture } from '@repo/fixtures'
import { expect } from 'vitest'
import { buildWorkspace } from '../builders/build-workspace.ts'
import { test } from '../contexts/api.ts'
import { paths } from '../support/paths.ts'

test('whoever creates a workspace is its admin', async ({ client }) => {
  const created = await client
    .post(paths.workspaces)
    .set(createWorkspaceFixture.headers)
    .send(buildWorkspace())

  const { body } = await client.get(paths.workspaces)

  expect(created).toMatchFixture(createWorkspaceFixture)
  expect(body.items).toMatchObject([{ id: created.body.id, role: 'admin' }])
})

test('a repeated creation gives the first workspace', async ({ api }) => {
  const { headers } = createWorkspaceFixture

  const { body } = await api.verify(createWorkspaceFixture, {
    given: { first: createWorkspaceFixture },
    headers,
    req: { name: 'Sent second' },
  })

  expect(body).toMatchObject({ name: createWorkspaceFixture.req.name })
})

test('repeats at once make one workspace, and another key makes another', async ({ client }) => {
  const create = (key: string) =>
    client.post(paths.workspaces).set('Idempotency-Key', key).send(buildWorkspace())

  const [first, repeat] = await Promise.all([create('same'), create('same')])
  const other = await create('another')

  expect(repeat.body).toEqual(first.body)
  expect((await client.get(paths.workspaces)).body.items).toEqual([first.body, other.body])
})

test('each request with no key makes a workspace', async ({ client }) => {
  const workspace = buildWorkspace()

  const first = await client.post(paths.workspaces).send(workspace)
  const second = await client.post(paths.workspaces).send(workspace)

  expect((await client.get(paths.workspaces)).body.items).toEqual([first.body, second.body])
})

test("lists the caller's own workspaces, oldest first", async ({ client, createWorkspace, stranger }) => {
  await createWorkspace({ name: 'Older', role: 'member' })
  await createWorkspace({ name: 'Not mine', userId: stranger.id })
  await createWorkspace({ name: 'Newer', role: 'admin' })

  const { body } = await client.get(paths.workspaces)

  expect(body.items).toMatchObject([
    { name: 'Older', role: 'member' },
    { name: 'Newer', role: 'admin' },
  ])
})

test('a new account has no workspaces', async ({ api }) => {
  await api.verify(listWorkspacesFixture, {
    given: { account: signUpFixture, workspace: undefined },
    variant: 'res.items empty',
  })
})

test('tells a plain member that they are one', async ({ api }) => {
  await api.verify(listWorkspacesFixture, {
    given: { caller: { state: 'member', params: { email: signUpFixture.req.email } } },
    variant: 'res.items[*].role = "member"',
  })
})

test('lists nothing to someone who is signed out', async ({ api }) => {
  await api.verify(listWorkspacesFixture, { given: { workspace: undefined }, error: 'signedOut' })
})
