import { signedOutSessionFixture, signInFixture } from '@repo/fixtures'
import { screen } from '@testing-library/react'
import { expect, vi } from 'vitest'
import { expectAccount } from '../../test/expect-account.ts'
import { failOnce } from '../../test/fail-once.ts'
import { signIn } from '../../test/sign-in.ts'
import { test } from '../../test/test.tsx'

test.beforeEach(({ api, visit }) => {
  api.use(signedOutSessionFixture)
  visit('/sign-in')
})

test('signs in', async ({ user }) => {
  await signIn(user)

  await expectAccount(signInFixture.res.user)
  expect(location.pathname).toBe('/')
})

test('shows that an email is verified', async ({ api, user }) => {
  api.use(signInFixture, { res: { user: { emailVerified: true } } })

  await signIn(user)

  await expectAccount({ ...signInFixture.res.user, emailVerified: true })
})

test('says when the password is wrong', async ({ api, user }) => {
  api.use(signInFixture, { error: 'wrongPassword' })

  await signIn(user)

  expect(await screen.findByRole('alert')).toHaveTextContent('That email and password do not match.')
})

test('says when the server cannot be reached, and works on the next try', async ({ api, user }) => {
  api.server.use(failOnce(signInFixture))

  await signIn(user)
  expect(await screen.findByRole('alert')).toHaveTextContent('We could not reach the server.')

  await signIn(user)
  await expectAccount(signInFixture.res.user)
})

test.for([
  { status: 400, message: 'Check what you entered' },
  { status: 429, message: 'Too many attempts' },
  { status: 502, message: 'Something went wrong on our side' },
])('explains a bare $status', async ({ status, message }, { api, user }) => {
  api.server.use(failOnce(signInFixture, new Response(null, { status })))

  await signIn(user)

  expect(await screen.findByRole('alert')).toHaveTextContent(message)
})

test('ignores a second press while the first is under way', async ({ api, user }) => {
  api.use(signInFixture, { delay: Infinity })
  await signIn(user)
  const button = await screen.findByText('Signing in…')
  const onSubmit = vi.fn()
  document.addEventListener('submit', onSubmit, { once: true })

  await user.click(button)
  await user.type(screen.getByLabelText('Password'), '{Enter}')

  expect(onSubmit).not.toHaveBeenCalled()
})

test('leads to the sign-up page, and moves the focus and the title there', async ({ user }) => {
  await user.click(await screen.findByText('Create an account'))

  expect(await screen.findByText('Create your account')).toHaveFocus()
  expect(document.title).toBe('Create your account · Foolscap')
  expect(location.pathname).toBe('/sign-up')
})
