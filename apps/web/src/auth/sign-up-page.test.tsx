import { signedOutSessionFixture, signUpFixture } from '@repo/fixtures'
import { screen } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { expect } from 'vitest'
import { expectAccount } from '../../test/expect-account.ts'
import { fillIn } from '../../test/fill-in.ts'
import { test } from '../../test/test.tsx'

async function signUp(user: UserEvent, changes = {}) {
  const { name, email, password } = signUpFixture.req
  await fillIn(user, { Name: name, Email: email, Password: password, ...changes })
  await user.click(screen.getByRole('button', { name: 'Create account' }))
}

test.beforeEach(({ api, visit }) => {
  api.use(signedOutSessionFixture)
  visit('/sign-up')
})

test('creates an account and signs its owner in', async ({ user }) => {
  await signUp(user)

  await expectAccount(signUpFixture.res.user)
  expect(location.pathname).toBe('/')
})

test('shows that an email is verified', async ({ api, user }) => {
  api.use(signUpFixture, { res: { user: { emailVerified: true } } })

  await signUp(user)

  await expectAccount({ ...signUpFixture.res.user, emailVerified: true })
})

test('drops the spaces around a name', async ({ api, user }) => {
  await signUp(user, { Name: ` ${signUpFixture.req.name} ` })

  await expectAccount(signUpFixture.res.user)
  expect(api.calls(signUpFixture)).toMatchObject([{ body: signUpFixture.req }])
})

test('says when the email is taken, and keeps what was typed', async ({ api, user }) => {
  api.use(signUpFixture, { error: 'duplicateEmail' })

  await signUp(user)

  expect(await screen.findByRole('alert')).toHaveTextContent('That email already has an account.')
  expect(screen.getByLabelText('Email')).toHaveValue(signUpFixture.req.email)
})

test('shows that it is working while the API is slow', async ({ api, user }) => {
  api.use(signUpFixture, { delay: Infinity })

  await signUp(user)

  expect(await screen.findByText('Creating account…')).toHaveAttribute('aria-disabled', 'true')
})

test.for([
  { fault: 'a blank name', label: 'Name', value: ' ', complaint: /Enter your name/ },
  { fault: 'an email with no dot', label: 'Email', value: 'name@company', complaint: /Enter an email/ },
  { fault: 'a short password', label: 'Password', value: 'x'.repeat(7), complaint: /8 to 128/ },
  { fault: 'a long password', label: 'Password', value: 'x'.repeat(129), complaint: /8 to 128/ },
])('points at $fault, and sends nothing', async ({ label, value, complaint }, { api, user }) => {
  await signUp(user, { [label]: value })

  const field = screen.getByLabelText(label)
  expect(field).toHaveFocus()
  expect(field).toHaveAccessibleDescription(complaint)
  expect(api.calls(signUpFixture)).toEqual([])
})

test('withdraws a complaint once the value is right', async ({ user }) => {
  await signUp(user, { Name: ' ' })
  expect(screen.getByLabelText('Name')).toBeInvalid()

  await fillIn(user, { Name: signUpFixture.req.name })

  expect(screen.getByLabelText('Name')).toBeValid()
})
