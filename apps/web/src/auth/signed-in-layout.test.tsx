import {
  getSessionFixture,
  listWorkspacesFixture,
  signedOutSessionFixture,
  signInFixture,
} from '@repo/fixtures'
import { screen } from '@testing-library/react'
import { describe, expect } from 'vitest'
import { fillIn } from '../../test/fill-in.ts'
import { pages } from '../../test/pages.ts'
import { press } from '../../test/press.ts'
import { returnToTab } from '../../test/return-to-tab.ts'
import { signIn } from '../../test/sign-in.ts'
import { test } from '../../test/test.tsx'

describe('an expired session', () => {
  test('leads to the sign-in page, and back', async ({ api, user, visit }) => {
    api.use(listWorkspacesFixture, { error: 'signedOut', times: 1 })
    visit(`${pages.workspace()}?page=1`)

    await signIn(user)

    expect(await screen.findByText('New document')).toBeVisible()
    expect(location.search).toBe('?page=1')
  })

  test.for([
    { who: 'its author', changes: {}, body: 'Half a thought' },
    { who: 'nobody else', changes: { email: 'next@example.com' }, body: '' },
  ])('keeps unsaved text for $who', async ({ changes, body }, { api, user, visit }) => {
    visit(`${pages.workspace()}/documents/new`)
    await fillIn(user, { Body: 'Half a thought' })
    api.use(signedOutSessionFixture)
    api.use(signInFixture, { res: { user: changes } })

    returnToTab()
    await signIn(user)

    expect(await screen.findByLabelText('Body')).toHaveValue(body)
  })
})

describe('the next user', () => {
  test('starts at home, with nothing that was loaded before the sign-out', async ({ api, user, visit }) => {
    visit(pages.workspace())
    await screen.findByText('1 document')
    api.use(listWorkspacesFixture, { delay: Infinity })

    await press(user, 'Sign out')
    await signIn(user)

    expect(await screen.findByText('Loading your workspaces…')).toBeVisible()
  })

  test('sees nothing of the last after signing in from another tab', async ({ api, visit }) => {
    const { name } = listWorkspacesFixture.res.items[0]
    visit('/')
    await screen.findByText(name)
    api.use(getSessionFixture, { res: { user: { email: 'next@example.com' } } })
    api.use(listWorkspacesFixture, { delay: Infinity })

    returnToTab()

    await screen.findByText('next@example.com')
    expect(screen.queryByText(name)).not.toBeInTheDocument()
  })
})
