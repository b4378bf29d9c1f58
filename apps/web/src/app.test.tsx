import {
  getSessionFixture,
  healthCheckFixture,
  signedOutSessionFixture,
  signOutFixture,
} from '@repo/fixtures'
import { fireEvent, screen } from '@testing-library/react'
import { describe, expect } from 'vitest'
import { expectAccount } from '../test/expect-account.ts'
import { failOnce } from '../test/fail-once.ts'
import { returnToTab } from '../test/return-to-tab.ts'
import { test } from '../test/test.tsx'

async function expectSignInPage() {
  expect(await screen.findByLabelText('Password')).toBeVisible()
  expect(location.pathname).toBe('/sign-in')
}

describe('the session', () => {
  test('survives a reload', async ({ visit }) => {
    visit('/')

    await expectAccount(getSessionFixture.res.user)
  })

  test('shows that an email is verified', async ({ api, visit }) => {
    api.use(getSessionFixture, { res: { user: { emailVerified: true } } })

    visit('/')

    await expectAccount({ ...getSessionFixture.res.user, emailVerified: true })
  })

  test('is needed for the home page', async ({ api, visit }) => {
    api.use(signedOutSessionFixture)

    visit('/')

    await expectSignInPage()
  })

  test('skips the sign-in page', async ({ visit }) => {
    visit('/sign-in')

    await expectAccount(getSessionFixture.res.user)
    expect(location.pathname).toBe('/')
  })

  test('shows that it is loading', async ({ api, visit }) => {
    api.use(getSessionFixture, { delay: Infinity })

    visit('/')

    await screen.findByText('API is up')
    expect(screen.getByText('Loading your account…')).toBeVisible()
  })

  test('can be asked for again after a failure', async ({ api, user, visit }) => {
    api.server.use(failOnce(getSessionFixture))
    visit('/')
    expect(await screen.findByText('We could not load your account')).toBeVisible()

    await user.click(screen.getByRole('button', { name: 'Try again' }))

    await expectAccount(getSessionFixture.res.user)
  })

  test('is not mistaken for signed out when the answer is not JSON', async ({ api, visit }) => {
    api.server.use(failOnce(getSessionFixture, new Response('<!doctype html>')))

    visit('/')

    expect(await screen.findByText(/Something went wrong on our side/)).toBeVisible()
  })

  test('ends here when it was ended in another tab', async ({ api, visit }) => {
    visit('/')
    await expectAccount(getSessionFixture.res.user)

    api.use(signedOutSessionFixture)
    returnToTab()

    await expectSignInPage()
  })
})

describe('signing out', () => {
  test('leads to the sign-in page', async ({ api, user, visit }) => {
    visit('/')

    await user.click(await screen.findByText('Sign out'))

    await expectSignInPage()
    expect(api.calls(signOutFixture)).toHaveLength(1)
  })

  test('does not pretend to have worked', async ({ api, user, visit }) => {
    api.server.use(failOnce(signOutFixture))
    visit('/')

    await user.click(await screen.findByText('Sign out'))

    expect(await screen.findByRole('alert')).toHaveTextContent('You are still signed in.')
    await expectAccount(getSessionFixture.res.user)
  })
})

describe('the API status', () => {
  test('goes from checking to up', async ({ visit }) => {
    visit('/')

    expect(screen.getByText('Checking the API…')).toBeVisible()
    expect(await screen.findByText('API is up')).toBeVisible()
  })

  test('does not claim that the API is up while the browser is offline', async ({ visit }) => {
    visit('/')
    await screen.findByText('API is up')

    fireEvent.offline(window)

    expect(screen.getByText('API is unavailable')).toBeVisible()
  })

  test('says when the API does not answer', async ({ api, visit }) => {
    api.server.use(failOnce(healthCheckFixture))

    visit('/')

    expect(await screen.findByText('API is unavailable')).toBeVisible()
  })
})

test('says when the browser is offline, and recovers with the connection', async ({ api, visit }) => {
  api.server.use(failOnce(getSessionFixture))
  visit('/')
  await screen.findByText('We could not load your account')

  fireEvent.offline(window)
  expect(screen.getByRole('alert')).toHaveTextContent('You are offline.')

  fireEvent.online(window)
  await expectAccount(getSessionFixture.res.user)
  expect(screen.queryByRole('alert')).not.toBeInTheDocument()
})

test('leads home from an unknown address', async ({ user, visit }) => {
  visit('/nowhere')
  expect(screen.getByRole('heading')).toHaveTextContent('Page not found')

  await user.click(screen.getByRole('link', { name: 'Go to the home page' }))

  await expectAccount(getSessionFixture.res.user)
})
