// Types only: the compiler holds this client to the fixtures, and none of their data is shipped.
import type {
  getSessionFixture,
  healthCheckFixture,
  signedOutSessionFixture,
  signInFixture,
  signOutFixture,
  signUpFixture,
} from '@repo/fixtures'
import type { RequestOf, ResponseOf } from 'tallystick'
import { request } from './request.ts'

export type Session = ResponseOf<typeof getSessionFixture> | ResponseOf<typeof signedOutSessionFixture>
export type User = NonNullable<Session>['user']

/**
 * Every call that the app makes to the API.
 *
 * @example
 * const { user } = await client.signIn({ email, password })
 */
export const client = {
  signUp: (body: RequestOf<typeof signUpFixture>): Promise<ResponseOf<typeof signUpFixture>> =>
    request('POST', '/api/auth/sign-up/email', body),

  signIn: (body: RequestOf<typeof signInFixture>): Promise<ResponseOf<typeof signInFixture>> =>
    request('POST', '/api/auth/sign-in/email', body),

  signOut: (): Promise<void> =>
    request('POST', '/api/auth/sign-out', {} satisfies RequestOf<typeof signOutFixture>),

  getSession: (): Promise<Session> => request('GET', '/api/auth/get-session'),

  checkHealth: (): Promise<ResponseOf<typeof healthCheckFixture>> => request('GET', '/api/health'),
}
