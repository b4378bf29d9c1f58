import { randomUUID } from 'node:crypto'
import { sql } from 'kysely'
import { createFactory } from 'test-fixture-factory'
import type { Db } from '../../src/db/create-db.ts'
import { type Account, buildAccount } from '../builders/build-account.ts'
import { cheapHasher } from '../support/cheap-hasher.ts'

export type User = Account & { id: string }

/** Someone who has an account, and so can sign in. */
export const userFactory = createFactory<User>('User')
  .withContext<{ systemClient: Db }>()
  .withSchema((f) => ({
    db: f.type<Db>().from('systemClient'),
    name: f.type<string>().default(() => buildAccount().name),
    email: f.type<string>().default(() => buildAccount().email),
    password: f.type<string>().default(() => buildAccount().password),
  }))
  .fixture(async ({ db, name, email, password }, use) => {
    const id = randomUUID()
    await db.insertInto('user').values({ id, name, email, emailVerified: false }).execute()
    await sql`
      insert into account (id, "userId", "accountId", "providerId", password)
      values (${id}, ${id}, ${id}, 'credential', ${await cheapHasher.hash(password)})
    `.execute(db)

    await use({ id, name, email, password })

    await db.deleteFrom('user').where('id', '=', id).execute()
  })

export const { useValue: useUser } = userFactory
