import { type AuthContext, authFixtures } from './auth.ts'
import { test as documents } from './documents.ts'

/** Both: rows from factories, and a `client` that is signed in to the API as `user`. */
export const test = documents
  .extend<AuthContext>(authFixtures)
  .extend('client', ({ signIn, user }) => signIn(user))
