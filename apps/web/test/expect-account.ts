import { screen } from '@testing-library/react'
import { expect } from 'vitest'
import type { User } from '../src/api/client.ts'

/**
 * Waits for the account page, and holds it to every field of the user. A field that has left the
 * fixture cannot pass: `getByText` throws on `undefined`, and `undefined` equals neither boolean.
 *
 * @example
 * await expectAccount(signInFixture.res.user)
 */
export async function expectAccount(user: User): Promise<void> {
  expect(await screen.findByText('Your account')).toBeVisible()
  expect(screen.getByText(user.name)).toBeVisible()
  expect(screen.getByText(user.email)).toBeVisible()

  const shownAsVerified = screen.queryByText('Email verified') !== null
  expect(shownAsVerified, 'the email is shown as verified').toBe(user.emailVerified)
}
