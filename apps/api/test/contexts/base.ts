import { faker } from '@faker-js/faker/locale/en'
import type { Db } from '../../src/db/create-db.ts'
import { type Identity, runAs } from '../../src/db/run-as.ts'
import { expectIdentity } from '../support/expect-identity.ts'
import { test as database } from './database.ts'

type Work<T> = (tx: Db) => Promise<T>

const actAs =
  (db: Db, role: Identity['role']) =>
  <T>(user: { id: string }, work: Work<T>) =>
    runAs(db, { role, userId: user.id }, work)

/** Identities. The tables are as the last test left them. */
export const test = database
  // Seeded for each test, so that it gets the same data alone as in any order.
  .extend('seed', { auto: true }, () => faker.seed(1843))
  .extend('systemClient', { scope: 'worker' }, ({ db }) => db)
  .extend('asUser', ({ db }) => actAs(db, 'user'))
  .extend('asAdmin', ({ db }) => actAs(db, 'admin'))
  .extend(
    'asSystem',
    ({ db }) =>
      <T>(work: Work<T>) =>
        db.transaction().execute(work),
  )
  .extend('expectIdentity', () => expectIdentity)
