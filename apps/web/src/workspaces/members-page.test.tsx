import { listMembersFixture, listWorkspacesFixture, removeMemberFixture } from '@repo/fixtures'
import { screen, waitFor } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { describe, expect } from 'vitest'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { test } from '../../test/test.tsx'

async function askToRemove(user: UserEvent, name: string) {
  await user.click(await screen.findByLabelText(`Remove ${name}`))
}

test('lists each member with their email and role', async ({ user, visit }) => {
  visit(pages.workspace())

  await press(user, 'Members')

  for (const { name, email, role } of listMembersFixture.res.items) {
    const row = (await screen.findByText(name)).closest('li')
    expect(row).toContainElement(screen.getByText(email))
    expect(row).toContainElement(screen.getByText(role))
  }
})

test('shows a plain member no list, and asks for none', async ({ api, visit }) => {
  api.use(listWorkspacesFixture, { variant: 'res.items[*].role = "member"' })

  visit(pages.members())

  expect(await screen.findByText(/This is for admins/)).toBeVisible()
  expect(api.calls(listMembersFixture)).toEqual([])
})

describe('removing a colleague', () => {
  test.beforeEach(async ({ user, visit }) => {
    visit(pages.members())
    await askToRemove(user, 'Charles Babbage')
  })

  test('takes them off the list, and says so', async ({ api, user }) => {
    await press(user, 'Remove member')

    const notice = await screen.findByText('Charles Babbage is no longer in this workspace.')
    expect(notice.closest('[tabindex]')).toHaveFocus()
    await waitFor(() => expect(screen.queryByText('Charles Babbage')).not.toBeInTheDocument())
    expect(api.calls(removeMemberFixture)).toMatchObject([{ params: removeMemberFixture.params }])
  })

  test('can be called off', async ({ api, user }) => {
    await press(user, 'Cancel')

    expect(screen.getByLabelText('Remove Charles Babbage')).toHaveFocus()
    expect(api.calls(removeMemberFixture)).toEqual([])
  })

  test('shows an admin who has been removed meanwhile that the workspace is gone', async ({ api, user }) => {
    api.use(removeMemberFixture, { error: 'notFound' })
    api.use(listMembersFixture, { error: 'notFound' })

    await press(user, 'Remove member')

    expect(await screen.findByText('Page not found')).toBeVisible()
  })
})

describe('an admin who removes themselves', () => {
  const params = { userId: 'user-1' }

  test.beforeEach(async ({ user, visit }) => {
    visit(pages.members())
    await askToRemove(user, 'Ada Lovelace')
  })

  test('goes to a home page that has forgotten the workspace', async ({ api, user }) => {
    api.use(removeMemberFixture, { params })
    api.use(listWorkspacesFixture, { delay: Infinity })

    await press(user, 'Leave workspace')

    expect(await screen.findByText('No workspaces yet')).toBeVisible()
    expect(location.pathname).toBe('/')
  })

  test('is told if they are the last', async ({ api, user }) => {
    api.use(removeMemberFixture, { params, error: 'lastAdmin' })

    await press(user, 'Leave workspace')

    expect(await screen.findByRole('alert')).toHaveTextContent('A workspace needs an admin.')
    expect(location.pathname).toBe(pages.members())
  })
})
