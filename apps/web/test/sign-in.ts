import { signInFixture } from '@repo/fixtures'
import type { UserEvent } from '@testing-library/user-event'
import { fillIn } from './fill-in.ts'
import { press } from './press.ts'

/** Waits for the sign-in page, and signs in with the fixture's email and password. */
export async function signIn(user: UserEvent): Promise<void> {
  await fillIn(user, { Password: signInFixture.req.password, Email: signInFixture.req.email })
  await press(user, 'Sign in')
}
