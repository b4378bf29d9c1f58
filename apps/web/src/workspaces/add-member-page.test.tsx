import { addMemberFixture, listWorkspacesFixture } from '@repo/fixtures'
import { screen } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { describe, expect } from 'vitest'
import { fillIn } from '../../test/fill-in.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { test } from '../../test/test.tsx'

async function addMember(user: UserEvent, role = addMemberFixture.req.role) {
  await fillIn(user, { Email: addMemberFixture.req.email })
  await user.selectOptions(screen.getByLabelText('Role'), role)
  await press(user, 'Add member')
}

describe('an admin', () => {
  test('adds a member, and can go on to the next', async ({ user, visit }) => {
    visit(pages.members())
    await press(user, 'Add member')

    await addMember(user)

    expect(await screen.findByText(addMemberFixture.res.name)).toBeVisible()
    expect(screen.getByLabelText('Email')).toHaveValue('')
  })

  test.for(['admin', 'member'] as const)('gives the role %s', async (role, { api, user, visit }) => {
    api.use(addMemberFixture, { req: { role }, times: 1 })
    visit(`${pages.members()}/new`)

    await addMember(user, role)

    expect(await screen.findByText(addMemberFixture.res.name)).toBeVisible()
  })

  test.for([
    { error: 'unknownEmail', message: 'No account has that email.' },
    { error: 'alreadyMember', message: 'That person is already in this workspace.' },
    { error: 'notAdmin', message: 'Only an admin of this workspace can do that.' },
  ] as const)('is told of $error', async ({ error, message }, { api, user, visit }) => {
    api.use(addMemberFixture, { error })
    visit(`${pages.members()}/new`)

    await addMember(user)

    expect(await screen.findByRole('alert')).toHaveTextContent(message)
    expect(screen.getByLabelText('Email')).toHaveValue(addMemberFixture.req.email)
  })
})

describe('a member', () => {
  test.beforeEach(({ api }) => {
    api.use(listWorkspacesFixture, { variant: 'res.items[*].role = "member"' })
  })

  test('is not offered it', async ({ visit }) => {
    visit(pages.workspace())

    await screen.findByText('New document')
    expect(screen.queryByText('Members')).not.toBeInTheDocument()
  })

  test('gets no form at its address', async ({ visit }) => {
    visit(`${pages.members()}/new`)

    expect(await screen.findByText(/This is for admins/)).toBeVisible()
    expect(screen.queryByLabelText('Email')).not.toBeInTheDocument()
  })
})
