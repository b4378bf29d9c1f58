import { createWorkspaceFixture, listWorkspacesFixture } from '@repo/fixtures'
import { screen, waitFor } from '@testing-library/react'
import { expect, vi } from 'vitest'
import { failOnce } from '../../test/fail-once.ts'
import { fillIn } from '../../test/fill-in.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { test } from '../../test/test.tsx'

test('lists each workspace with the role held there, and opens it', async ({ user, visit }) => {
  const [{ name }] = listWorkspacesFixture.res.items
  visit('/')
  expect(await screen.findByText('admin')).toBeVisible()

  await press(user, name)

  expect(await screen.findByText(name, { selector: 'h1' })).toHaveFocus()
  expect(location.pathname).toBe(`/workspaces/${listWorkspacesFixture.generated.items[0].id}`)
})

test('says where the user is a plain member', async ({ api, visit }) => {
  api.use(listWorkspacesFixture, { variant: 'res.items[*].role = "member"' })

  visit('/')

  expect(await screen.findByText('member')).toBeVisible()
})

test('creates the first workspace, and opens it', async ({ api, user, visit }) => {
  api.use(listWorkspacesFixture, { variant: 'res.items empty', times: 1 })
  visit('/')
  expect(await screen.findByText('No workspaces yet')).toBeVisible()

  await fillIn(user, { 'Workspace name': createWorkspaceFixture.req.name })
  await press(user, 'Create workspace')

  expect(await screen.findByText('New document')).toBeVisible()
  expect(location.pathname).toBe(pages.workspace())
})

test('repeats a creation that got no answer under the same key', async ({ api, user, visit }) => {
  const timeout = new AbortController()
  api.use(createWorkspaceFixture, { delay: Infinity, times: 1 })
  visit('/')
  await screen.findByText(listWorkspacesFixture.res.items[0].name)
  await fillIn(user, { 'Workspace name': createWorkspaceFixture.req.name })
  vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(timeout.signal)
  await press(user, 'Create workspace')
  await waitFor(() => expect(api.calls(createWorkspaceFixture)).toHaveLength(1))
  timeout.abort()
  await screen.findByText(/We could not reach the server/)

  await press(user, 'Create workspace')

  expect(await screen.findByText('New document')).toBeVisible()
  const [first, second] = api.calls(createWorkspaceFixture).map(({ headers }) => headers['idempotency-key'])
  expect(second).toBe(first)
})

test('points at a blank name, and sends nothing', async ({ api, user, visit }) => {
  visit('/')

  await fillIn(user, { 'Workspace name': ' ' })
  await press(user, 'Create workspace')

  expect(screen.getByLabelText('Workspace name')).toHaveAccessibleDescription('Use 1 to 200 characters.')
  expect(api.calls(createWorkspaceFixture)).toEqual([])
})

test('shows that the workspaces are loading', async ({ api, visit }) => {
  api.use(listWorkspacesFixture, { delay: Infinity })

  visit('/')

  expect(await screen.findByText('Loading your workspaces…')).toBeVisible()
})

test('asks for the workspaces again after a failure', async ({ api, user, visit }) => {
  api.server.use(failOnce(listWorkspacesFixture))
  visit('/')
  expect(await screen.findByText('We could not load your workspaces.')).toBeVisible()

  await press(user, 'Try again')

  expect(await screen.findByText(listWorkspacesFixture.res.items[0].name)).toBeVisible()
})
