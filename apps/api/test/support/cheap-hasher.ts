import { hash } from 'node:crypto'
import type { PasswordHasher } from '../../src/auth/create-auth.ts'

/** scrypt is slow on purpose, and would be most of every test's time. A wrong password still fails. */
export const cheapHasher: PasswordHasher = {
  hash: async (password) => hash('sha256', password),
  verify: async (attempt) => hash('sha256', attempt.password) === attempt.hash,
}
